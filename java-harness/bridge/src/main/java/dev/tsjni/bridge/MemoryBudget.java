package dev.tsjni.bridge;

import dev.tsjni.bridge.background.Log;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Warns if the heaps can outgrow the container, whose limit ends the process with no exception and no message. */
final class MemoryBudget {
    /** In megabytes, beside the heaps: the JVM's own memory, and for each isolate its young generation and code. */
    private static final long FOR_JVM = 150;

    private static final long FOR_ISOLATE = 80;

    private MemoryBudget() {}

    static long isolatesThatFit(long heap) {
        return ((limit() >> 20) - (Runtime.getRuntime().maxMemory() >> 20) - FOR_JVM) / (heap + FOR_ISOLATE);
    }

    static void warnIfExceeded(long heap, long isolates) {
        long limit = limit() >> 20;
        long java = Runtime.getRuntime().maxMemory() >> 20;
        long rest = FOR_JVM + isolates * FOR_ISOLATE;
        if (java + isolates * heap + rest <= limit) {
            return;
        }
        long fitting = (limit - java - rest) / isolates;
        String fix = fitting >= 32
                ? "Set -Dtsjni.heap=" + fitting + "m, or lower -Xmx."
                : "Lower -Xmx" + (isolates > 1 ? " or tsjni.workers" : "") + ", and tsjni.heap, or raise the limit.";
        Log.write(
                "warning",
                "This process may use " + limit + " MB, but can grow to " + (java + isolates * heap + rest)
                        + " MB: " + java + " for Java's heap, " + isolates + " x " + heap
                        + " for JavaScript's, and about "
                        + rest + " beside them. " + fix);
    }

    /** The lowest limit of this process's control group and of those above it, in either version of them. */
    private static long limit() {
        long lowest = Long.MAX_VALUE;
        for (String line : read("/proc/self/cgroup").split("\n")) {
            String[] fields = line.split(":", 3);
            if (fields.length < 3 || !(fields[1].isEmpty() || fields[1].contains("memory"))) {
                continue;
            }
            String root = fields[1].isEmpty() ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory";
            String file = fields[1].isEmpty() ? "memory.max" : "memory.limit_in_bytes";
            // A container may see its own group at the root, whatever the path says.
            String path = fields[2] + "/";
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                String text = read(root + path.substring(0, slash + 1) + file).strip();
                if (!text.isEmpty() && text.length() < 19 && Character.isDigit(text.charAt(0))) {
                    lowest = Math.min(lowest, Long.parseLong(text));
                }
            }
        }
        return lowest;
    }

    private static String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
