package dev.tsjni.bridge.values.packets;

/** The limits of one copied value. Core's packet-limits.ts has the same. */
public final class Limits {
    static final int DEPTH = 500;
    /** Cycles are looked for only below it. */
    static final int CYCLE_DEPTH = 16;

    public static final int VALUES = 20_000_000;
    static final int CHARACTERS = 250_000_000;
    static final int NAMES = 128;
    static final int SMALL_BYTES = 255;
    static final int SMALL_TEXT = 2048;
    static final int BYTES = 1 << 30;

    private Limits() {}

    static Unfit tooDeep() {
        return new Unfit(
                "the value is nested more than " + DEPTH + " levels deep. Flatten it, or take it as a live handle.");
    }

    static Unfit tooLarge() {
        return new Unfit("the value has more than " + VALUES + " parts or " + CHARACTERS
                + " characters. Send it in pieces, or take it as a live handle.");
    }
}
