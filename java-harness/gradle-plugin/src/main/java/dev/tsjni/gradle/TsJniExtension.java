package dev.tsjni.gradle;

import dev.tsjni.project.NodeProject;
import java.io.File;

/** The block {@code tsjni} of a build script. All else is under that key in package.json. */
public final class TsJniExtension {
    private File directory;
    private boolean install = true;
    private boolean generate;
    private boolean testInNode = NodeProject.lacksEngine();

    TsJniExtension(File directory) {
        this.directory = directory;
    }

    /** The folder of package.json. */
    public File getDirectory() {
        return directory;
    }

    public void setDirectory(File directory) {
        this.directory = directory;
    }

    /** Whether the npm packages are installed when they change. */
    public boolean getInstall() {
        return install;
    }

    public void setInstall(boolean install) {
        this.install = install;
    }

    /** Whether the Java side of the bindings is generated and compiled. */
    public boolean getGenerate() {
        return generate;
    }

    public void setGenerate(boolean generate) {
        this.generate = generate;
    }

    /** Whether the tests' JVM runs inside a stock Node. */
    public boolean getTestInNode() {
        return testInNode;
    }

    public void setTestInNode(boolean testInNode) {
        this.testInNode = testInNode;
    }
}
