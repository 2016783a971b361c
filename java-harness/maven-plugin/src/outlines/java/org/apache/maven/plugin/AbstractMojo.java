package org.apache.maven.plugin;

import org.apache.maven.plugin.logging.Log;

/** What the plugin uses of Maven's class, so that it compiles without Maven. No outline is shipped. */
public abstract class AbstractMojo {
    public abstract void execute() throws MojoFailureException;

    public native Log getLog();
}
