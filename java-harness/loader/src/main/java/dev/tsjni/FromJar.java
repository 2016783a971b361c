package dev.tsjni;

/** In the jar that {@code tsjni build --jar} writes, a class that names the library calls this in place of System. */
public final class FromJar {
    private FromJar() {}

    /**
     * Loads a TypeScript library as {@link TsJni#load} does, and any other as {@link System#loadLibrary} does.
     *
     * @param name the name of the library
     */
    @SuppressWarnings("restricted")
    public static void loadLibrary(String name) {
        if (Libraries.callerLoader().getResource("META-INF/tsjni/lib" + name + "/index") != null) {
            TsJni.load(name);
        } else {
            System.loadLibrary(name);
        }
    }
}
