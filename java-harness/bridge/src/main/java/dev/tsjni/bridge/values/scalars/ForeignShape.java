package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The base of the kinds for other libraries' texts and numbers. Toward TypeScript, a body is a text and the object itself. */
abstract class ForeignShape extends Shape {
    ForeignShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public void writeBody(Writer out, Object value) {
        out.losesClasses = true;
        out.putString(value.toString());
        out.putReference(value);
    }

    @Override
    public final Object readBody(Reader in) {
        String text = in.string();
        for (Method factory : Declared.publicMethods(type.raw())) {
            if (Modifier.isStatic(factory.getModifiers())
                    && factory.getName().matches("valueOf|of|parse|fromString")
                    && type.raw().isAssignableFrom(factory.getReturnType())
                    && takesText(factory)) {
                return Access.call(Access.opened(factory), null, text);
            }
        }
        for (Constructor<?> constructor : Declared.constructors(type.raw())) {
            if (Modifier.isPublic(constructor.getModifiers()) && takesText(constructor)) {
                return Access.create(Access.opened(constructor), text);
            }
        }
        throw new Unfit("no " + type + " can be made of a text. Give it a valueOf(String), or a javaConverter.");
    }

    private static boolean takesText(Executable maker) {
        Class<?>[] types = maker.getParameterTypes();
        return types.length == 1 && (types[0] == String.class || types[0] == CharSequence.class);
    }
}
