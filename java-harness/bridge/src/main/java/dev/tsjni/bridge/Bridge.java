package dev.tsjni.bridge;

import java.nio.charset.StandardCharsets;

/** What C++ calls in Java to start the runtime and to load a library. */
final class Bridge {
    private Bridge() {}

    /** The locale, and then Node's arguments. Each ends in NUL. */
    static byte[] nodeArguments() {
        Options options = Loading.currentOptions();
        return (options.locale() + "\0" + String.join("\0", options.nodeArguments()) + "\0")
                .getBytes(StandardCharsets.UTF_8);
    }

    static void warmUp() throws ClassNotFoundException {
        WarmUp.run();
    }

    static void load(String directory) {
        Loading.current().load(directory);
    }

    /** For TypeScript, which knows only this class to begin with. */
    static Class<?> find(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Bridge.class.getClassLoader());
    }
}
