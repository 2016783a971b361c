package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sealed interface of records: the index of the record, then its body. */
public final class SealedShape extends Shape {
    private volatile List<Shape> variants;

    public SealedShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    public static boolean supports(Class<?> type) {
        if (!type.isInterface() || !type.isSealed()) {
            return false;
        }
        for (Class<?> child : type.getPermittedSubclasses()) {
            if (!child.isRecord() && !supports(child)) {
                return false;
            }
        }
        return true;
    }

    private List<Shape> variants() {
        if (variants == null) {
            Map<Class<?>, Shape> found = new LinkedHashMap<>();
            collect(type, found);
            variants = List.copyOf(found.values());
        }
        return variants;
    }

    private void collect(FullType parent, Map<Class<?>, Shape> found) {
        for (Class<?> child : parent.raw().getPermittedSubclasses()) {
            if (child.isRecord()) {
                found.putIfAbsent(child, registry.shapeOf(parent.subtype(child)));
            } else {
                collect(parent.subtype(child), found);
            }
        }
    }

    /** A variant goes by its simple name, unless two have the same. */
    @Override
    public void describe(Json json) {
        List<String> names = new ArrayList<>();
        for (Shape variant : variants()) {
            String simple = Names.kindOf(variant.type.raw());
            long namesakes = variants().stream()
                    .filter(other -> Names.kindOf(other.type.raw()).equals(simple))
                    .count();
            names.add(namesakes > 1 ? variant.type.raw().getName() : simple);
        }
        json.put("names", names)
                .put("parts", variants().stream().map(variant -> variant.id).toList());
    }

    @Override
    public void writeBody(Writer out, Object value) {
        List<Shape> all = variants();
        int index = 0;
        while (all.get(index).type.raw() != value.getClass()) {
            index++;
        }
        out.putInt(index);
        all.get(index).writeBody(out, value);
    }

    @Override
    public Object readBody(Reader in) {
        return variants().get(in.index(variants().size())).readBody(in);
    }
}
