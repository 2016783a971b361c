package dev.tsjni.bridge.reflect;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Walks the classes of {@code java.class.path}. */
public final class ClassPath {
    /** The class path may be a home folder. */
    private static final int MOST_FILES = 100_000;

    private ClassPath() {}

    /** Is given each class file. */
    public interface Visitor {
        void visit(String className, Path file, boolean inJar) throws IOException;
    }

    /** An entry that cannot be read is passed over, as the JVM passes over it. */
    public static void walk(Visitor visitor) {
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
            try {
                if (Files.isDirectory(Path.of(entry))) {
                    walk(Path.of(entry), visitor, false);
                } else {
                    try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry))) {
                        walk(jar.getPath("/"), visitor, true);
                    }
                }
            } catch (IOException | RuntimeException e) {
                continue;
            }
        }
    }

    private static void walk(Path root, Visitor visitor, boolean inJar) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.limit(MOST_FILES)
                    .filter(each -> each.toString().endsWith(".class"))
                    .toList()) {
                String path = root.relativize(file).toString();
                visitor.visit(
                        path.substring(0, path.length() - ".class".length()).replace('/', '.'), file, inJar);
            }
        }
    }

    /** One per line. */
    static String classNames() {
        List<String> names = new ArrayList<>();
        walk((name, file, inJar) -> names.add(name));
        return String.join("\n", names);
    }
}
