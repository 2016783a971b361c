package dev.tsjni.bridge;

import dev.tsjni.bridge.threads.Addon;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The runtime's counts. They never wait for the lock, since they matter most while it is held. */
final class Statistics {
    private static final List<String> OF_HANDLER = List.of("calls", "errors", "nanos");
    private static volatile long workers = 1;

    private Statistics() {}

    static void setWorkers(int count) {
        workers = count;
    }

    static Map<String, Long> ofRuntime() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String line : linesOf(Addon.counts())) {
            String[] parts = line.split("=");
            counts.put(parts[0], Long.valueOf(parts[1]));
        }
        counts.put("workers", workers);
        return Collections.unmodifiableMap(counts);
    }

    static Map<String, Map<String, Long>> ofHandlers() {
        Map<String, Map<String, Long>> handlers = new LinkedHashMap<>();
        for (String line : linesOf(Addon.handlerCounts())) {
            String[] parts = line.split(" ", OF_HANDLER.size() + 1);
            Map<String, Long> counts = new LinkedHashMap<>();
            for (int i = 0; i < OF_HANDLER.size(); i++) {
                counts.put(OF_HANDLER.get(i), Long.valueOf(parts[i]));
            }
            handlers.put(parts[OF_HANDLER.size()], Collections.unmodifiableMap(counts));
        }
        return Collections.unmodifiableMap(handlers);
    }

    private static List<String> linesOf(byte[] text) {
        return new String(text, StandardCharsets.UTF_8).lines().toList();
    }
}
