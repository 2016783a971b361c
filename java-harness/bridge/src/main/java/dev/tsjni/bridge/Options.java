package dev.tsjni.bridge;

import dev.tsjni.bridge.async.JobThreads;
import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.jdk.Privates;
import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.text.Spelling;
import dev.tsjni.bridge.threads.Addon;
import dev.tsjni.bridge.threads.Waits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;

/** The run-time options, from a builder, else the system properties, else the environment. */
final class Options {
    private static final String PREFIX = "tsjni.";
    private static final List<String> NAMES = List.of(
            "backgroundThreads",
            "cache",
            "chdir",
            "check",
            "console",
            "coverage",
            "cycles",
            "heap",
            "inspect",
            "jmx",
            "locale",
            "lockTimeout",
            "log",
            "maxWait",
            "nodeEnv",
            "nodeOptions",
            "reload",
            "timeout",
            "timeZone",
            "unloadTimeout",
            "workers");
    private static final Map<String, Long> MILLISECONDS = Map.of("", 1L, "ms", 1L, "s", 1000L, "m", 60_000L);
    private static final Map<String, Long> MEGABYTES = Map.of("m", 1L, "g", 1024L);

    /** Maven hands the plugin's properties to the tests too. */
    private static final List<String> FOR_PLUGINS =
            List.of("tsjni.install", "tsjni.skip", "tsjni.testInNode", "tsjni.version");

    /** The limit in megabytes that the embedded Node has started with, until it has been held against the budget. */
    private static volatile long unbudgetedHeap;

    private final Map<String, String> values = new HashMap<>();
    private Map<String, String> given = Map.of();
    /** From the properties and the environment. */
    private Map<String, String> ambient = Map.of();

    private Options() {}

    static Options read(Map<String, String> given) {
        Options options = new Options();
        for (String name : NAMES) {
            String value = System.getenv(variableOf(name));
            if (value != null && !value.isEmpty()) {
                options.set(name, value);
            }
        }
        for (String property : System.getProperties().stringPropertyNames()) {
            if (property.startsWith(PREFIX) && !FOR_PLUGINS.contains(property)) {
                options.set(property.substring(PREFIX.length()), System.getProperty(property));
            }
        }
        options.ambient = Map.copyOf(options.values);
        options.given = given;
        for (Map.Entry<String, String> entry : given.entrySet()) {
            options.set(entry.getKey(), entry.getValue());
        }
        return options;
    }

    /** For a JVM that Node launched. */
    static String applyDefaults() {
        Background.reserve();
        Addon.reportLongTurns();
        return read(Map.of()).apply(0);
    }

    private static String variableOf(String name) {
        StringBuilder variable = new StringBuilder("TSJNI_");
        for (char letter : name.toCharArray()) {
            variable.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toUpperCase(letter));
        }
        return variable.toString();
    }

    private void set(String name, String value) {
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException("There is no option " + PREFIX + name + ". Did you mean " + PREFIX
                    + Spelling.nearest(name, NAMES) + "?");
        }
        values.put(name, value.strip());
    }

    /** Applies the options that Java acts on, and gives the rest as JSON, for core's settings.ts, with the number of a mapper or zero. */
    String apply(int mapper) {
        synchronized (SharedOptions.class) {
            long timeout = duration("timeout");
            Json json = new Json()
                    .put("timeout", timeout)
                    .put("mapper", mapper)
                    .put("maxWait", duration("maxWait"))
                    .put("reload", flag("reload", false))
                    .put(
                            "nodeEnv",
                            values.getOrDefault("nodeEnv", flag("reload", false) ? "development" : "production"));
            values.putAll(SharedOptions.standingBeside(given, ambient));
            json.put("workers", workers());
            Map<String, Object> shared = shared();
            json.put("turnLimit", duration("timeout"))
                    .put("unloadTimeout", shared.get("unloadTimeout"))
                    .put("check", shared.get("check"))
                    .put("timeZones", shared.get("timeZone").equals("java") ? timeZoneIds() : List.of())
                    .put("locale", locale())
                    .put("log", shared.get("log"))
                    .put("console", shared.get("console"))
                    .put("coverage", shared.get("coverage"))
                    .put("inspect", shared.get("inspect"))
                    .put("cycles", shared.get("cycles"))
                    .put("chdir", shared.get("chdir"));
            json.put("changed", SharedOptions.adopt(values, ambient, shared));
            applyInJava(shared);
            return json.toString();
        }
    }

    /** What each of the options that hold for all libraries comes to. */
    private Map<String, Object> shared() {
        Map<String, Object> shared = new HashMap<>();
        shared.put(
                "backgroundThreads", quantity("backgroundThreads", "0", Map.of("", 1L), "a number, or 0 for no bound"));
        shared.put("chdir", choice("chdir", "refuse", "allow"));
        shared.put("check", flag("check", false));
        shared.put("console", choice("console", "stdio", "logger"));
        shared.put("coverage", coverage());
        shared.put("cycles", choice("cycles", "collect", "keep"));
        shared.put("inspect", inspect());
        shared.put("jmx", flag("jmx", true));
        shared.put("locale", choice("locale", "java", "system"));
        shared.put("lockTimeout", duration("lockTimeout", "60s"));
        shared.put("log", choice("log", "warning", "off", "error", "info", "debug", "trace"));
        shared.put("timeZone", choice("timeZone", "java", "system"));
        shared.put("unloadTimeout", duration("unloadTimeout", "10s"));
        return shared;
    }

    private void applyInJava(Map<String, Object> shared) {
        if (values.containsKey("lockTimeout")) {
            Waits.setLimit((long) shared.get("lockTimeout"));
        }
        if (values.containsKey("backgroundThreads")) {
            JobThreads.setBound((long) shared.get("backgroundThreads"));
        }
        RuntimeEnd.limitHooks((long) shared.get("unloadTimeout"));
        Log.setLevel((String) shared.get("log"));
        if (unbudgetedHeap > 0) {
            MemoryBudget.warnIfExceeded(unbudgetedHeap, workers());
            unbudgetedHeap = 0;
        }
        if ((boolean) shared.get("jmx")) {
            Management.registerSoon();
        }
    }

    /** The JVM's zone, and its offset in case ICU does not know that name. None if it is the system's. */
    private static List<String> timeZoneIds() {
        TimeZone zone = Privates.chosenTimeZone();
        String named = System.getProperty("user.timezone", "");
        if (zone == null && named.isEmpty()) {
            return List.of();
        }
        zone = zone == null ? TimeZone.getTimeZone(named) : zone;
        long now = System.currentTimeMillis();
        int minutes = zone.getOffset(now) / 60_000;
        int hoursAndMinutes = Math.abs(minutes) / 60 * 100 + Math.abs(minutes) % 60;
        String digits = String.valueOf(10_000 + Math.min(hoursAndMinutes, 9999)).substring(1);
        String offset = (minutes < 0 ? "GMT-" : "GMT+") + digits;
        // A program can give any name to a zone of its own, also that of another.
        TimeZone namesake = TimeZone.getTimeZone(zone.getID());
        boolean isTrueName = namesake.getID().equals(zone.getID()) && namesake.getOffset(now) == zone.getOffset(now);
        return isTrueName ? List.of(zone.getID(), offset) : List.of(offset);
    }

    /** Empty if Node is to keep the system's. */
    String locale() {
        return choice("locale", "java", "system").equals("java") ? languageTag() : "";
    }

    /**
     * Only the parts that Intl reads. V8 aborts on a default locale that ICU cannot turn back into a tag, such as a
     * very long one, or one with the private part in which Java keeps a short variant.
     */
    static String languageTag() {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        List<String> subtags = new ArrayList<>();
        for (String subtag : locale.toLanguageTag().split("-")) {
            // One letter starts an extension. Four subtags are a language, a script, a region and a variant.
            if (subtag.length() == 1 || subtags.size() == 4 || subtags.contains(subtag)) {
                break;
            }
            subtags.add(subtag);
        }
        if (subtags.isEmpty()) {
            return "und";
        }
        String separator = "u-";
        for (String key : List.of("ca", "co", "hc", "kf", "kn", "nu")) {
            String value = locale.getUnicodeLocaleType(key);
            if (value != null && value.length() <= "islamic-umalqura".length()) {
                subtags.add(separator + key + (value.isEmpty() ? "" : "-" + value));
                separator = "";
            }
        }
        return String.join("-", subtags);
    }

    List<String> nodeArguments() {
        List<String> arguments = new ArrayList<>(List.of("tsjni"));
        unbudgetedHeap = heap();
        // V8 would collect a small heap in full several times a second, and throw optimised code away each time.
        // It takes half the limit at most. Another number here would have it refuse the runtime's compiled code.
        arguments.add("--initial-old-space-size=64");
        // Little survives a call, so V8 would keep its young generation tiny, and scan all roots every few calls.
        arguments.add("--min-semi-space-size=4");
        // The last of tsjni's own: core's program-names.ts keeps all up to this one out of process.execArgv.
        arguments.add("--max-old-space-size=" + heap());
        String given = values.getOrDefault("nodeOptions", "");
        for (String argument : given.isEmpty() ? new String[0] : given.split("\\s+")) {
            if (argument.startsWith("-")) {
                arguments.add(argument);
            } else if (!argument.isEmpty()) {
                throw invalid("nodeOptions", "flags of the form --name or --name=value, separated by spaces");
            }
        }
        return arguments;
    }

    /** In megabytes. */
    private long heap() {
        // With more, an array that grows without end meets V8's own limit for arrays first.
        long heap = quantity("heap", "512m", MEGABYTES, "a size such as 512m or 2g");
        if (heap < 16) {
            throw invalid("heap", "at least 16m");
        }
        return heap;
    }

    private long workers() {
        if (values.getOrDefault("workers", "").equalsIgnoreCase("auto")) {
            long most = values.containsKey("coverage")
                    ? 1
                    : Math.min(256, Runtime.getRuntime().availableProcessors());
            return Math.max(1, Math.min(most, MemoryBudget.isolatesThatFit(heap())));
        }
        String expected = "a number from 1 to 256, or auto";
        long workers = quantity("workers", "1", Map.of("", 1L), expected);
        if (workers < 1 || workers > 256) {
            throw invalid("workers", expected);
        }
        return workers;
    }

    private String coverage() {
        String file = values.get("coverage");
        if (file == null) {
            return "";
        }
        if (file.isEmpty() || file.equals("true")) {
            throw invalid("coverage", "the file to write, such as target/lcov.info");
        }
        if (workers() > 1) {
            throw invalid("workers", "1 with tsjni.coverage, which covers one isolate");
        }
        RuntimeEnd.allowSlowExit();
        return file;
    }

    private String inspect() {
        String value = values.getOrDefault("inspect", "false");
        if (!value.equals("false") && !value.matches("true|false|(wait)?|(wait:)?\\d{1,5}")) {
            throw invalid("inspect", "true, a port, wait, or wait:PORT");
        }
        return value;
    }

    private long duration(String name) {
        return duration(name, "0");
    }

    private long duration(String name, String fallback) {
        long millis = quantity(name, fallback, MILLISECONDS, "a time such as 500ms, 5s or 2m, or 0 for no limit");
        if (millis > Integer.MAX_VALUE) {
            throw invalid(name, "less than 24 days");
        }
        return millis;
    }

    private long quantity(String name, String fallback, Map<String, Long> units, String expected) {
        String value = values.getOrDefault(name, fallback).toLowerCase(Locale.ROOT);
        int digits = 0;
        while (digits < value.length() && value.charAt(digits) >= '0' && value.charAt(digits) <= '9') {
            digits++;
        }
        Long unit = units.get(value.substring(digits).strip());
        if (digits == 0 || digits > 10 || unit == null) {
            throw invalid(name, expected);
        }
        return Long.parseLong(value, 0, digits, 10) * unit;
    }

    /** A bare {@code -Dtsjni.check} is true. */
    private boolean flag(String name, boolean fallback) {
        return switch (values.getOrDefault(name, String.valueOf(fallback)).toLowerCase(Locale.ROOT)) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw invalid(name, "true or false");
        };
    }

    /** The first choice is the default. */
    private String choice(String name, String... choices) {
        String value = values.getOrDefault(name, choices[0]).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw invalid(name, "one of " + String.join(", ", choices));
        }
        return value;
    }

    private IllegalArgumentException invalid(String name, String expected) {
        return new IllegalArgumentException(
                PREFIX + name + " is \"" + values.get(name) + "\", but must be " + expected + ".");
    }
}
