package dev.tsjni.bridge.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static String nearest(String typed, List<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        return names.stream()
                .min(Comparator.comparingInt(name -> distance(wanted, name.toLowerCase(Locale.ROOT))))
                .orElseThrow();
    }

    /** For TypeScript. The names are separated by line breaks. Null if none is near enough to suggest. */
    static String suggest(String typed, String names) {
        String best = nearest(typed, List.of(names.split("\n")));
        int edits = distance(typed.toLowerCase(Locale.ROOT), best.toLowerCase(Locale.ROOT));
        return edits <= Math.max(2, typed.length() / 3) ? best : null;
    }

    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
