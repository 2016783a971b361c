package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.AnyMapper;
import dev.tsjni.bridge.classes.Foreign;
import dev.tsjni.bridge.text.Json;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the application's mapper writes for one class, and what it reads. */
final class MappedClass {
    final MappedForms forms;
    private final AnyMapper mapper;
    private final Class<?> raw;
    private final Object type;
    private final Function<String, Json> declarationOf;
    private final Map<String, Json> outputs = new LinkedHashMap<>();
    private final Map<String, Json> inputs = new LinkedHashMap<>();
    /** By each output's name: its BeanProperty. */
    private final Map<String, Object> writers = new HashMap<>();

    /** {@code declarationOf} gives a getter or a field, by its name, as javac sees it. */
    MappedClass(AnyMapper mapper, Class<?> raw, List<String> variables, Function<String, Json> declarationOf) {
        this.mapper = mapper;
        this.raw = raw;
        this.declarationOf = declarationOf;
        forms = new MappedForms(mapper, variables);
        type = forms.selfTypeOf(raw);
    }

    /** A class that the mapper fails on has no known form. */
    Json describe() {
        try {
            Json other = forms.formOf(
                    Foreign.call(forms.writing, "findPrimaryPropertySerializer", type, null),
                    type,
                    null,
                    this::addOutput);
            Json output = other != null ? other : objectOf(outputs, "findAnyGetter");
            Json input = addInputs()
                    ? objectOf(inputs, "findAnySetterAccessor")
                    : other != null ? other : MappedForms.UNKNOWN;
            Object tagger = Foreign.call(forms.writing, "findTypeSerializer", type);
            return Json.sparse()
                    .put("output", withSubtypes(output, outputs, tagger))
                    .put("input", withSubtypes(input, inputs, tagger));
        } catch (Exception | LinkageError e) {
            return Json.sparse().put("output", MappedForms.UNKNOWN).put("input", MappedForms.UNKNOWN);
        }
    }

    private Json objectOf(Map<String, Json> properties, String findOthers) {
        Object description = mapper.isThree()
                ? Foreign.call(forms.writing, "introspectBeanDescription", type)
                : Foreign.call(Foreign.call(forms.writing, "getConfig"), "introspect", type);
        return Json.sparse()
                .put("properties", properties.values())
                .put("hasOthers", Foreign.call(description, findOthers) != null);
    }

    private void addOutput(Object writer) {
        String name = (String) Foreign.call(writer, "getName");
        writers.put(name, writer);
        boolean isWriter = Foreign.has(writer, "willSuppressNulls");
        outputs.put(
                name,
                propertyOf(
                                writer,
                                formOf(
                                        writer,
                                        "JsonRawValue",
                                        "JsonIgnoreProperties",
                                        "JsonIncludeProperties",
                                        "JsonTypeInfo",
                                        "JsonIdentityReference"))
                        .put("leavesOutNull", isWriter && (boolean) Foreign.call(writer, "willSuppressNulls"))
                        .put("isOptional", isWriter && leavesOutMore(writer)));
    }

    /** Such as an empty list, or a zero. No public method tells. */
    private boolean leavesOutMore(Object writer) {
        try {
            Field field = mapper.classNamed("ser.BeanPropertyWriter").getDeclaredField("_suppressableValue");
            return !field.trySetAccessible() || field.get(writer) != null;
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** An annotation of one of these names may make it anything. */
    private Json formOf(Object property, String... annotations) {
        Object member = Foreign.call(property, "getMember");
        for (String name : member == null ? new String[0] : annotations) {
            String full = name.equals("JsonDeserialize")
                    ? mapper.base().getPackageName() + ".annotation." + name
                    : "com.fasterxml.jackson.annotation." + name;
            Class<?> annotation = Foreign.find(mapper.base(), full);
            if (annotation != null && (boolean) Foreign.call(member, "hasAnnotation", annotation)) {
                return MappedForms.UNKNOWN;
            }
        }
        return forms.partOf(Foreign.call(property, "getType"), writers.get((String) Foreign.call(property, "getName")));
    }

    private Json propertyOf(Object property, Json form) {
        Object name = Foreign.call(property, "getName");
        Object member = Foreign.call(writers.getOrDefault((String) name, property), "getMember");
        Json declared = member == null ? null : declarationOf.apply((String) Foreign.call(member, "getName"));
        return Json.sparse().put("name", name).put("form", form).put("declared", declared);
    }

    /** False unless it reads the class from an object's properties. */
    private boolean addInputs() {
        Object deserializer = Foreign.call(mapper.reading(), "findContextualValueDeserializer", type, null);
        if (!Foreign.has(deserializer, "creatorProperties")) {
            return false;
        }
        Object maker = Foreign.call(deserializer, "getValueInstantiator");
        boolean takesProperties = (boolean) Foreign.call(maker, "canCreateFromObjectWith")
                || (boolean) Foreign.call(maker, "canCreateUsingDefault");
        if (!takesProperties || (boolean) Foreign.call(maker, "canCreateUsingDelegate")) {
            return false;
        }
        for (String list : List.of("properties", "creatorProperties")) {
            ((Iterator<?>) Foreign.call(deserializer, list))
                    .forEachRemaining(each -> inputs.put(
                            (String) Foreign.call(each, "getName"),
                            propertyOf(each, formOf(each, "JsonDeserialize", "JsonTypeInfo"))
                                    .put("isOptional", !(boolean) Foreign.call(each, "isRequired"))));
        }
        // The deserializer does not list those that are unwrapped from another class.
        writers.forEach((name, writer) -> {
            Object member = Foreign.call(writer, "getMember");
            if (member != null && !((Class<?>) Foreign.call(member, "getDeclaringClass")).isAssignableFrom(raw)) {
                inputs.putIfAbsent(
                        name, propertyOf(writer, formOf(writer, "JsonRawValue")).put("isOptional", true));
            }
        });
        return true;
    }

    /** Adds the property that tells the class, and the subtypes that the mapper knows. */
    private Json withSubtypes(Json own, Map<String, Json> properties, Object tagger) {
        if (tagger == null) {
            return own;
        }
        if (!Foreign.call(tagger, "getTypeInclusion").toString().matches("(EXISTING_)?PROPERTY")) {
            return MappedForms.UNKNOWN;
        }
        List<Json> variants = new ArrayList<>();
        if (!Modifier.isAbstract(raw.getModifiers())) {
            Object resolver = Foreign.call(tagger, "getTypeIdResolver");
            Object id = mapper.isThree()
                    ? Foreign.call(resolver, "idFromValueAndType", forms.writing, null, raw)
                    : Foreign.call(resolver, "idFromValueAndType", null, raw);
            String name = (String) Foreign.call(tagger, "getPropertyName");
            properties.put(
                    name,
                    Json.sparse()
                            .put("name", name)
                            .put(
                                    "form",
                                    id == null
                                            ? MappedForms.text("string")
                                            : Json.sparse().put("literals", List.of(id))));
            variants.add(own);
        }
        Object configuration = Foreign.call(forms.writing, "getConfig");
        Object annotated = mapper.isThree()
                ? Foreign.call(forms.writing, "introspectClassAnnotations", type)
                : Foreign.call(Foreign.call(configuration, "introspectClassAnnotations", type), "getClassInfo");
        for (Object named : (Collection<?>) Foreign.call(
                Foreign.call(configuration, "getSubtypeResolver"),
                "collectAndResolveSubtypesByClass",
                configuration,
                annotated)) {
            Class<?> subtype = (Class<?>) Foreign.call(named, "getType");
            if (subtype != raw && raw.isAssignableFrom(subtype)) {
                variants.add(forms.referenceTo(mapper.typeOf(subtype, List.of())));
            }
        }
        return variants.isEmpty() ? MappedForms.UNKNOWN : Json.sparse().put("union", variants);
    }
}
