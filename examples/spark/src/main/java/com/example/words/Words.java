package com.example.words;

import dev.tsjni.TsJni;

/** Each executor loads the library from the job's jar when a task first needs this class. */
final class Words {
    static {
        TsJni.load("words");
    }

    private Words() {}

    static native String[] split(String text);
}
