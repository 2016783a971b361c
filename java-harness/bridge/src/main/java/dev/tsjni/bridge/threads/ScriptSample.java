package dev.tsjni.bridge.threads;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * Where running JavaScript was when a dump interrupted it. Java applies the source maps, because any JavaScript that
 * ran in the interrupt could change the result of the code that it interrupted.
 *
 * @param frames runs of frames, one per entry from Java, innermost first and separated by NUL
 */
record ScriptSample(long stateId, String frames) {
    /** As ENTRY_FILE in core's frames.ts. */
    private static final String ENTRY_FILE = "node:internal/tsjni/entry";

    private static final String LIBRARY_FOLDER = ".tsjni" + File.separator;

    /** Null if there is no sample. */
    static ScriptSample parse(byte[] sample) {
        if (sample == null) {
            return null;
        }
        String[] fields = new String(sample, StandardCharsets.UTF_8).split("\0", -1);
        String runtime = fields[1];
        Map<String, SourceMap> maps = new HashMap<>();
        StringBuilder frames = new StringBuilder();
        for (int at = 2; at + 4 < fields.length; at += 4) {
            String script = fields[at + 1];
            if (script.equals(ENTRY_FILE)) {
                frames.append('\0');
            } else if (!script.equals(runtime) && !script.startsWith("node:internal")) {
                String place = maps.computeIfAbsent(script, SourceMap::of)
                        .placeOf(Integer.parseInt(fields[at + 2]), Integer.parseInt(fields[at + 3]));
                frames.append("    at ").append(fields[at].isEmpty() ? "<anonymous>" : fields[at]);
                frames.append('(').append(shorten(place)).append(")\n");
            }
        }
        return new ScriptSample(Long.parseLong(fields[0]), frames.toString());
    }

    /** Source maps place a library's sources in its folder, and traces show them as they were in the project. */
    private static String shorten(String place) {
        int folder = place.indexOf(LIBRARY_FOLDER);
        return folder < 0
                ? place
                : place.substring(folder + LIBRARY_FOLDER.length()).replace(File.separatorChar, '/');
    }
}
