package dev.tsjni.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal whose command reads the compiled classes. */
abstract class ClasspathGoal extends Goal {
    /** The folders and jars that hold the classes. */
    @Parameter(defaultValue = "${project.compileClasspathElements}")
    private List<String> classpath;

    @Override
    final List<String> classpath() {
        return classpath;
    }
}
