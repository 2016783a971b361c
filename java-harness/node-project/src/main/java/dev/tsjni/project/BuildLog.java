package dev.tsjni.project;

/** The build tool's log. */
public interface BuildLog {
    void info(String message);

    void warn(String message);
}
