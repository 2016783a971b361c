package agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.concurrent.atomic.AtomicInteger;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** An agent that can fail any one step of the bridge's Java that needs memory or a thread. It is on the boot class path. */
public final class Steps implements ClassFileTransformer {
    private static final AtomicInteger LEFT = new AtomicInteger();
    private static volatile String failed;

    private Steps() {}

    public static void premain(String options, Instrumentation instrumentation) {
        instrumentation.addTransformer(new Steps());
    }

    /** Zero fails none. Gives the place of the step that has failed since the last time, or null. */
    public static String failAt(int step) {
        LEFT.set(0);
        String before = failed;
        failed = null;
        LEFT.set(step);
        return before;
    }

    public static void step(String site) {
        if (LEFT.getAndUpdate(left -> Math.max(0, left - 1)) == 1) {
            failed = site;
            throw new OutOfMemoryError("planted in " + site);
        }
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
        if (name == null || !name.startsWith("dev/tsjni/bridge/")) {
            return null;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String method, String type, String generic, String[] thrown) {
                MethodVisitor next = super.visitMethod(access, method, type, generic, thrown);
                // The JVM never tries a class's initialiser again.
                return method.equals("<clinit>") ? next : new Planter(next, name + "." + method);
            }
        };
        new ClassReader(bytes).accept(methods, 0);
        return writer.toByteArray();
    }

    private static final class Planter extends MethodVisitor {
        private final String site;

        Planter(MethodVisitor next, String site) {
            super(Opcodes.ASM9, next);
            this.site = site;
        }

        private void plant(String what) {
            super.visitLdcInsn(site + ", at " + what);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, "agent/Steps", "step", "(Ljava/lang/String;)V", false);
        }

        /** After the instruction, since a frame may name its place. */
        @Override
        public void visitTypeInsn(int opcode, String type) {
            super.visitTypeInsn(opcode, type);
            if (opcode == Opcodes.NEW || opcode == Opcodes.ANEWARRAY) {
                plant("new " + type);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
            if (!type.startsWith("()")) {
                plant("a lambda or a string");
            }
            super.visitInvokeDynamicInsn(name, type, bootstrap, arguments);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            if (owner.startsWith("java/util/") && name.matches("add|put|execute|schedule|whenComplete")) {
                plant(name);
            }
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
        }
    }
}
