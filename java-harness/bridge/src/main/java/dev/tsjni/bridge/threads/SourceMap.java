package dev.tsjni.bridge.threads;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Finds the source of a place in a script. A script with no map, or with one that cannot be read, is its own source. */
final class SourceMap {
    private static final String COMMENT = "//# sourceMappingURL=";

    private final List<String> sources = new ArrayList<>();
    private String script;
    private String mappings = "";

    private SourceMap(String script) {
        this.script = script;
    }

    /** Takes a script's name as V8 has it: a path, a URL or any other text. */
    static SourceMap of(String script) {
        SourceMap map = new SourceMap(script.isEmpty() ? "<anonymous>" : script);
        try {
            Path file = script.startsWith("file:") ? Path.of(URI.create(script.split("\\?")[0])) : Path.of(script);
            map.script = script.startsWith("file:") ? file.toString() : map.script;
            if (file.isAbsolute()) {
                map.read(withoutCopyNumber(file));
            }
        } catch (IOException | RuntimeException e) {
            map.mappings = "";
        }
        return map;
    }

    /** A bundle that runs a second time gets a name such as copy2.index.mjs, which no file has. */
    private static Path withoutCopyNumber(Path file) {
        String name = file.getFileName().toString();
        return Files.exists(file) ? file : file.resolveSibling(name.replaceFirst("^copy\\d+\\.", ""));
    }

    private void read(Path file) throws IOException {
        String code = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        int comment = code.lastIndexOf(COMMENT);
        if (comment < 0) {
            return;
        }
        String url = code.substring(comment + COMMENT.length()).strip();
        boolean inline = url.startsWith("data:");
        Path place = inline ? file : file.resolveSibling(url);
        byte[] json =
                inline ? Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1)) : Files.readAllBytes(place);
        parse(new String(json, StandardCharsets.UTF_8), place);
    }

    /** All that is needed are strings, so this passes over the rest of the JSON. */
    private void parse(String json, Path place) {
        String key = "";
        for (int at = json.indexOf('"'); at >= 0; at = json.indexOf('"', at)) {
            StringBuilder text = new StringBuilder();
            at = readString(json, at + 1, text);
            while (Character.isWhitespace(json.charAt(at))) {
                at++;
            }
            if (json.charAt(at) == ':') {
                key = text.toString();
            } else if (key.equals("mappings")) {
                mappings = text.toString();
            } else if (key.equals("sources")) {
                sources.add(beside(place, text.toString()));
            }
        }
    }

    /** A bundler's own modules have names such as "tsjni:entry", which are no paths on Windows. */
    private static String beside(Path place, String source) {
        try {
            return place.resolveSibling(source).normalize().toString();
        } catch (InvalidPathException e) {
            return source;
        }
    }

    /** Gives the index after the closing quote. */
    private static int readString(String json, int start, StringBuilder text) {
        int at = start;
        for (char letter = json.charAt(at++); letter != '"'; letter = json.charAt(at++)) {
            if (letter == '\\' && json.charAt(at) == 'u') {
                text.append((char) Integer.parseInt(json, at + 1, at + 5, 16));
                at += 5;
            } else {
                text.append(letter == '\\' ? json.charAt(at++) : letter);
            }
        }
        return at;
    }

    /** For example {@code /app/src/prices.ts:14}. Lines and columns count from 1. */
    String placeOf(int line, int column) {
        String found = script + ":" + line;
        int[] numbers = Addon.mappingsOfLine(mappings.getBytes(StandardCharsets.ISO_8859_1), line);
        for (int at = 0; at < numbers.length && numbers[at] < column; at += 4) {
            if (numbers[at + 1] >= 0 && numbers[at + 1] < sources.size()) {
                found = sources.get(numbers[at + 1]) + ":" + (numbers[at + 2] + 1);
            }
        }
        return found;
    }
}
