package dev.tsjni.project;

/** Its message says what has failed, and the fix. */
public final class BuildFailure extends Exception {
    private static final long serialVersionUID = 1;

    BuildFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
