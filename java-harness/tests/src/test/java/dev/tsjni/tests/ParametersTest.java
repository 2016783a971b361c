package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The first integers and references travel in registers, the first floats in others, and the rest on the stack.
 * The natives are in the class Wide, which wide-class.ts writes for each run.
 */
class ParametersTest {
    static {
        System.loadLibrary("natives");
    }

    private record Argument(Object value, String seen) {}

    /** No two neighbours are alike, and the numbers fill their type's width. */
    private static Argument argument(Class<?> type, int index) {
        return switch (type.getSimpleName()) {
            case "boolean" -> new Argument(index % 2 == 0, "boolean " + (index % 2 == 0));
            case "byte" -> new Argument((byte) ~index, "number " + (byte) ~index);
            case "char" -> new Argument((char) (0x9000 + index), "string " + (char) (0x9000 + index));
            case "short" -> new Argument((short) (-300 - index), "number " + (-300 - index));
            case "int" -> new Argument(Integer.MIN_VALUE + index, "number " + (Integer.MIN_VALUE + index));
            case "long" -> new Argument(Long.MIN_VALUE + index, "bigint " + (Long.MIN_VALUE + index));
            case "float" -> new Argument(index + 0.5f, "number " + index + ".5");
            case "double" -> new Argument(Double.valueOf(index + ".1"), "number " + index + ".1");
            case "String" -> new Argument("s" + index, "string s" + index);
            case "int[]" -> new Argument(new int[] {index}, "Int32Array " + index);
            default -> throw new AssertionError(type);
        };
    }

    private static void check(Object receiver, Method method) throws ReflectiveOperationException {
        Class<?>[] types = method.getParameterTypes();
        List<Argument> arguments = IntStream.range(0, types.length)
                .mapToObj(index -> argument(types[index], index))
                .toList();
        Object seen =
                method.invoke(receiver, arguments.stream().map(Argument::value).toArray());
        assertEquals(arguments.stream().map(Argument::seen).collect(Collectors.joining(", ")), seen);
    }

    private static Stream<DynamicTest> callEach(String prefix, int count) throws ReflectiveOperationException {
        Object wide =
                Class.forName("dev.tsjni.tests.Wide").getDeclaredConstructor().newInstance();
        List<Method> methods = Arrays.stream(wide.getClass().getDeclaredMethods())
                .filter(method -> method.getName().startsWith(prefix))
                .toList();
        assertEquals(count, methods.size());
        return methods.stream().map(method -> DynamicTest.dynamicTest(method.getName(), () -> check(wide, method)));
    }

    @TestFactory
    Stream<DynamicTest> passesFrom0To254MixedParametersToAStaticNative() throws ReflectiveOperationException {
        return callEach("static", 255);
    }

    @TestFactory
    Stream<DynamicTest> passesFrom0To254MixedParametersToAnInstanceNative() throws ReflectiveOperationException {
        return callEach("instance", 255);
    }

    @TestFactory
    Stream<DynamicTest> passesAsManyOfOneTypeAsTheJvmAllows() throws ReflectiveOperationException {
        return callEach("uniform", 10);
    }
}
