package dev.tsjni;

/** What a TypeScript handler threw. Its stack trace holds the frames of both languages, in call order. */
public class TypeScriptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The error's {@code name} property. */
    private final String errorName;

    /**
     * Creates the exception. The runtime does this; so may a test that mocks a native.
     *
     * @param errorName the error's {@code name}, or null if what was thrown is no {@code Error}
     * @param message the error's message, or the thrown value as text
     */
    public TypeScriptException(String errorName, String message) {
        super(message);
        this.errorName = errorName;
    }

    /**
     * Tells what kind of error TypeScript threw.
     *
     * @return for example {@code "TypeError"}, or null if what was thrown is no {@code Error}
     */
    public String getErrorName() {
        return errorName;
    }

    /**
     * An application without this class gets the runtime's copy of it, which no reader of a stream could find.
     *
     * @return this, or in that case a {@code RuntimeException} with the same message, trace and causes
     */
    private Object writeReplace() {
        ClassLoader loader = TypeScriptException.class.getClassLoader();
        if (loader == null || !loader.getClass().getName().equals("dev.tsjni.boot.BridgeLoader")) {
            return this;
        }
        RuntimeException plain = new RuntimeException(getMessage(), getCause());
        plain.setStackTrace(getStackTrace());
        for (Throwable suppressed : getSuppressed()) {
            plain.addSuppressed(suppressed);
        }
        return plain;
    }

    @Override
    public String toString() {
        boolean telling = errorName != null && !errorName.equals("Error");
        return getClass().getName() + ": " + (telling ? errorName + ": " : "") + getLocalizedMessage();
    }
}
