package com.example.scripts;

/** One tenant's script. Any failure ends the sandbox, and leaves all others as they are. */
public final class Sandbox implements AutoCloseable {
    static {
        System.loadLibrary("scripts");
    }

    public Sandbox(int megabytes) {
        start(megabytes);
    }

    private native void start(int megabytes);

    /** Runs a script, which must declare the function {@code rule}. */
    public native void load(String source);

    /** Calls that function. Its argument and its result are JSON. */
    public native String run(String json);

    @Override
    public native void close();
}
