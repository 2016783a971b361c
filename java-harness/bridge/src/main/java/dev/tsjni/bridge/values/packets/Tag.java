package dev.tsjni.bridge.values.packets;

/** The first byte of a value in a packet, unless that is a primitive. Core's packet-tags.ts has the same. */
public final class Tag {
    public static final byte NULL = 0;
    public static final byte BODY = 1;
    public static final byte REFERENCE = 2;
    /** The number of a subclass's shape, and then its body. */
    public static final byte SUBCLASS = 3;
    /** A map's key, as text that gets the next number, or as such a number. Most maps have the same few keys. */
    public static final byte NEW_NAME = 4;

    public static final byte KNOWN_NAME = 5;
    /** Where Object is declared, the commonest values have a tag of their own in place of a shape's number. */
    public static final byte STRING = 6;

    public static final byte INT = 7;
    public static final byte DOUBLE = 8;
    public static final byte FALSE = 9;
    public static final byte TRUE = 10;
    /** The number of the shape of what is around the value that follows, and that TypeScript does not see. */
    public static final byte WRAPPED = 11;

    private Tag() {}
}
