package dev.tsjni.bridge.values.references;

/** A TypeScript object in Java's hands. */
final class Opaque {
    @Override
    public String toString() {
        return "TypeScript object@" + Integer.toHexString(hashCode());
    }
}
