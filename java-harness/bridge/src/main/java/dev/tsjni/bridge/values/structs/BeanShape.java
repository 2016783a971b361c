package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A class whose properties each have a public getter and setter. */
public final class BeanShape extends StructShape {
    private volatile Method[] setters;
    private volatile Constructor<?> constructor;

    public BeanShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    List<Property> findProperties() {
        Map<String, Method> writers = new TreeMap<>();
        List<Property> found = new ArrayList<>();
        for (Method getter : Declared.publicMethods(type.raw())) {
            String suffix = suffixOf(getter);
            Method setter = suffix == null ? null : setterOf(suffix, getter.getReturnType());
            if (setter != null && writers.putIfAbsent(nameOf(suffix), setter) == null) {
                setter.trySetAccessible();
                found.add(property(nameOf(suffix), getter));
            }
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(type + " is no bean: it has no public getter with a matching setter.");
        }
        found.sort(Comparator.comparing(Property::name));
        setters = writers.values().toArray(new Method[0]);
        return found;
    }

    private static String suffixOf(Method method) {
        String name = method.getName();
        int prefix =
                name.startsWith("get") ? 3 : name.startsWith("is") && method.getReturnType() == boolean.class ? 2 : 0;
        boolean getter =
                method.getParameterCount() == 0 && !method.isBridge() && !Modifier.isStatic(method.getModifiers());
        return getter && prefix > 0 && name.length() > prefix ? name.substring(prefix) : null;
    }

    /** As in JavaBeans, getURL gives URL. */
    private static String nameOf(String suffix) {
        boolean acronym = suffix.length() > 1 && Character.isUpperCase(suffix.charAt(1));
        return acronym ? suffix : Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1);
    }

    private Method setterOf(String suffix, Class<?> value) {
        try {
            return type.raw().getMethod("set" + suffix, value);
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    @Override
    Object create(Object[] values) {
        if (constructor == null) {
            try {
                constructor = type.raw().getDeclaredConstructor();
                constructor.trySetAccessible();
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(
                        type + " needs a constructor without parameters to be made as a bean.", e);
            }
        }
        Object bean = Access.create(constructor);
        for (int i = 0; i < values.length; i++) {
            Access.call(setters[i], bean, values[i]);
        }
        return bean;
    }
}
