package org.apache.maven.plugin;

/** An outline of Maven's class. */
public class MojoFailureException extends Exception {
    private static final long serialVersionUID = 1;

    public MojoFailureException(String message) {}

    public MojoFailureException(String message, Throwable cause) {}
}
