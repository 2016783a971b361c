package dev.tsjni.bridge.reflect;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;

/** Reflective calls that throw what the callee threw. */
public final class Access {
    private static final Object[] NONE = {};

    private Access() {}

    public static Object create(Constructor<?> constructor, Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw Access.<RuntimeException>rethrow(constructor, e);
        }
    }

    public static Object get(Method getter, Object target) {
        return call(getter, target, NONE);
    }

    public static Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw Access.<RuntimeException>rethrow(method, e);
        }
    }

    /** Takes a field or a getter. */
    public static Object read(Member member, Object target) {
        try {
            return member instanceof Method getter ? getter.invoke(target, NONE) : ((Field) member).get(target);
        } catch (ReflectiveOperationException e) {
            throw Access.<RuntimeException>rethrow(member, e);
        }
    }

    /** Takes a field or a setter. */
    public static void write(Member member, Object target, Object value) {
        try {
            if (member instanceof Method setter) {
                setter.invoke(target, value);
            } else {
                ((Field) member).set(target, value);
            }
        } catch (ReflectiveOperationException e) {
            throw Access.<RuntimeException>rethrow(member, e);
        }
    }

    public static <T extends AccessibleObject> T opened(T member) {
        member.trySetAccessible();
        return member;
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T rethrow(Member member, ReflectiveOperationException e) throws T {
        if (e instanceof IllegalAccessException) {
            throw closed(member.getDeclaringClass());
        }
        throw (T) (e instanceof InvocationTargetException ? e.getCause() : e);
    }

    public static IllegalStateException closed(Class<?> owner) {
        return new IllegalStateException(
                owner.getName() + " cannot be copied, because its module does not open it. Add `opens "
                        + owner.getPackageName() + ";` to " + owner.getModule() + ", or take it as a live handle.");
    }
}
