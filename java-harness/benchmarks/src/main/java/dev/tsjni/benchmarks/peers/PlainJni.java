package dev.tsjni.benchmarks.peers;

/** plain_jni.cc implements this. */
public final class PlainJni {
    static {
        System.loadLibrary("plain_jni");
    }

    private PlainJni() {}

    public static native int add(int left, int right);
}
