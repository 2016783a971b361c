package org.apache.maven.plugin.logging;

/** An outline of Maven's interface. */
public interface Log {
    void info(CharSequence message);

    void warn(CharSequence message);
}
