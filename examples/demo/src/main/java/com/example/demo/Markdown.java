package com.example.demo;

/** Renders CommonMark with the npm package {@code commonmark}. */
public final class Markdown {
    static {
        System.loadLibrary("demo");
    }

    private Markdown() {}

    public static native String render(String markdown);
}
