package dev.tsjni.tools;

import dev.tsjni.bridge.classes.ClassFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The check of `tsjni build`: loads a library as an application would, and lists the natives that it might have bound.
 *
 * <p>Arguments: the library's name, the folder that it is in, a file for the report, and the class path. Each line of
 * the report is a native, after a letter for where its class is: 'o' if it names this library or is in a folder and loads none,
 * otherwise 'x'. If loading fails, the report is the message, and the status is 3.
 */
public final class Check {
    private static final int LOAD_FAILED = 3;

    private Check() {}

    @SuppressWarnings("restricted")
    public static void main(String[] given) throws IOException {
        String[] arguments = ToolArguments.read(given);
        // The JVM may have been given a jar that only names the entries.
        System.setProperty("java.class.path", arguments[3]);
        StringBuilder report = new StringBuilder();
        int status = 0;
        try {
            System.load(
                    Path.of(arguments[1], System.mapLibraryName(arguments[0])).toString());
            for (String entry : arguments[3].split(File.pathSeparator)) {
                scan(Path.of(entry), arguments[0], report);
            }
        } catch (UnsatisfiedLinkError e) {
            report.append(describe(e));
            status = LOAD_FAILED;
        }
        Files.write(Path.of(arguments[2]), report.toString().getBytes("UTF-8"));
        // Whatever the library's top-level code has started must not keep the build waiting.
        Runtime.getRuntime().halt(status);
    }

    private static String describe(UnsatisfiedLinkError failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        StringBuilder text = new StringBuilder(cause.toString());
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (String.valueOf(frame.getFileName()).matches(".*\\.[cm]?[jt]sx?")) {
                text.append("\n    at ").append(frame.getFileName()).append(':').append(frame.getLineNumber());
            }
        }
        return text.toString();
    }

    private static void scan(Path entry, String library, StringBuilder report) throws IOException {
        if (Files.isDirectory(entry)) {
            scan(entry, library, true, report);
        } else if (entry.toString().endsWith(".jar") && Files.exists(entry)) {
            try (FileSystem jar = FileSystems.newFileSystem(entry)) {
                scan(jar.getPath("/"), library, false, report);
            }
        }
    }

    private static void scan(Path root, String library, boolean inFolder, StringBuilder report) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(root)) {
            files = all.filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            byte[] bytes = Files.readAllBytes(file);
            ClassFile read;
            try {
                read = ClassFile.read(bytes);
            } catch (IOException e) {
                // A file that is no class has no natives.
                continue;
            }
            boolean loadsAny = read.mentions("loadLibrary") || read.mentions("dev/tsjni/TsJni");
            boolean ours = loadsAny ? read.mentions(library) : inFolder;
            for (String method : read.natives()) {
                report.append(ours ? 'o' : 'x')
                        .append(read.name())
                        .append('.')
                        .append(method)
                        .append('\n');
            }
        }
    }
}
