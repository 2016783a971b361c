package dev.tsjni.bridge.values.mapped;

import dev.tsjni.bridge.classes.Foreign;
import dev.tsjni.bridge.reflect.Description;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Extends an abstract class of a library that the bridge is not compiled against, as a Proxy implements an interface. */
final class Subclasses extends ClassLoader {
    private static final String HANDLER = "java/util/function/BiFunction";
    private static final int JAVA_17 = 61;

    private final ByteArrayOutputStream poolBytes = new ByteArrayOutputStream();
    private final DataOutputStream pool = new DataOutputStream(poolBytes);
    private int constants = 1;

    private Subclasses(ClassLoader parent) {
        super(parent);
    }

    /**
     * Makes instances whose public methods of these names call a handler with the name and the arguments. Those take and give
     * only references.
     */
    static Function<BiFunction<String, Object[], Object>, Object> of(Class<?> base, String... names) {
        try {
            List<Method> methods = Stream.of(base.getMethods())
                    .filter(each -> List.of(names).contains(each.getName()))
                    .toList();
            Subclasses loader = new Subclasses(base.getClassLoader());
            byte[] bytes = loader.write(base, methods);
            Class<?> type = loader.defineClass(null, bytes, 0, bytes.length);
            return handler -> Foreign.create(type, handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] write(Class<?> base, List<Method> methods) throws IOException {
        int self = classOf("tsjni/" + base.getSimpleName());
        int parent = classOf(base.getName().replace('.', '/'));
        int field = member(9, self, "handler", "L" + HANDLER + ";");
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        shorts(
                body,
                Modifier.PUBLIC,
                self,
                parent,
                0,
                1,
                Modifier.PRIVATE,
                text("handler"),
                text("L" + HANDLER + ";"),
                0,
                methods.size() + 1);

        ByteArrayOutputStream code = new ByteArrayOutputStream();
        // this.handler = handler; super();
        op(code, 0x2a).write(0x2b);
        shorts(op(code, 0xb5), field);
        shorts(op(op(code, 0x2a), 0xb7), member(10, parent, "<init>", "()V"));
        method(body, "<init>", "(L" + HANDLER + ";)V", op(code, 0xb1));
        for (Method each : methods) {
            method(body, each.getName(), Description.descriptorOf(each), forwarding(each, field));
        }
        shorts(body, 0);

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        shorts(file, 0xCAFE, 0xBABE, 0, JAVA_17, constants);
        poolBytes.writeTo(file);
        body.writeTo(file);
        return file.toByteArray();
    }

    /** `return (Result) handler.apply("name", new Object[] {first, second});` */
    private ByteArrayOutputStream forwarding(Method method, int field) throws IOException {
        ByteArrayOutputStream code = new ByteArrayOutputStream();
        shorts(op(op(code, 0x2a), 0xb4), field);
        shorts(op(code, 0x13), constant(8, text(method.getName())));
        shorts(op(code, 0x11), method.getParameterCount());
        shorts(op(code, 0xbd), classOf("java/lang/Object"));
        for (int i = 0; i < method.getParameterCount(); i++) {
            shorts(op(op(code, 0x59), 0x11), i);
            op(op(code, 0x19), i + 1).write(0x53);
        }
        String apply = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
        shorts(op(code, 0xb9), member(11, classOf(HANDLER), "apply", apply), 0x0300);
        if (method.getReturnType() == void.class) {
            return op(code, 0xb1);
        }
        shorts(op(code, 0xc0), classOf(method.getReturnType().getName().replace('.', '/')));
        return op(code, 0xb0);
    }

    private void method(ByteArrayOutputStream body, String name, String descriptor, ByteArrayOutputStream code)
            throws IOException {
        shorts(
                body,
                Modifier.PUBLIC,
                text(name),
                text(descriptor),
                1,
                text("Code"),
                0,
                code.size() + 12,
                8,
                8,
                0,
                code.size());
        code.writeTo(body);
        shorts(body, 0, 0);
    }

    private static ByteArrayOutputStream op(ByteArrayOutputStream code, int instruction) {
        code.write(instruction);
        return code;
    }

    private static void shorts(ByteArrayOutputStream out, int... values) {
        for (int value : values) {
            op(out, value >> 8).write(value);
        }
    }

    private int text(String text) throws IOException {
        pool.write(1);
        pool.writeUTF(text);
        return constants++;
    }

    private int classOf(String name) throws IOException {
        return constant(7, text(name));
    }

    private int member(int tag, int owner, String name, String descriptor) throws IOException {
        return constant(tag, owner, constant(12, text(name), text(descriptor)));
    }

    private int constant(int tag, int... parts) {
        shorts(op(poolBytes, tag), parts);
        return constants++;
    }
}
