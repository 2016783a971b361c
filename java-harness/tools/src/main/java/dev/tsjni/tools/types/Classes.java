package dev.tsjni.tools.types;

import com.sun.source.util.JavacTask;
import dev.tsjni.bridge.classes.ClassFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** The classes of the JDK and of a class path, as javac sees them. */
final class Classes {
    final Elements elements;
    final Types types;
    /** By binary name. */
    final Map<String, JavaFileObject> onClassPath = new TreeMap<>();
    /** The JDK's packages that any code can use. */
    final Map<String, PackageElement> exported = new TreeMap<>();

    private final ModuleElement unnamed;

    Classes(JavaCompiler compiler, List<String> classPath) throws IOException {
        for (String entry : classPath) {
            requireReadable(entry);
        }
        StandardJavaFileManager files = compiler.getStandardFileManager(diagnostic -> {}, null, null);
        files.setLocationFromPaths(
                StandardLocation.CLASS_PATH, classPath.stream().map(Path::of).toList());
        // Without a source path of its own, javac would compile any source that it finds among the classes.
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        for (JavaFileObject file :
                files.list(StandardLocation.CLASS_PATH, "", Set.of(JavaFileObject.Kind.CLASS), true)) {
            onClassPath.putIfAbsent(files.inferBinaryName(StandardLocation.CLASS_PATH, file), file);
        }
        // With -parameters, javac keeps the names that it reads, from debug information too.
        List<String> options = List.of("-proc:none", "-parameters");
        JavacTask task =
                (JavacTask) compiler.getTask(Writer.nullWriter(), files, diagnostic -> {}, options, null, null);
        elements = task.getElements();
        types = task.getTypes();
        unnamed = elements.getModuleElement("");
        for (ModuleElement module : List.copyOf(elements.getAllModuleElements())) {
            for (ModuleElement.ExportsDirective exports : ElementFilter.exportsIn(module.getDirectives())) {
                if (exports.getTargetModules() == null) {
                    exported.put(exports.getPackage().getQualifiedName().toString(), exports.getPackage());
                }
            }
        }
    }

    /** javac would not say which jar it is. */
    private static void requireReadable(String entry) throws IOException {
        try {
            if (Files.isRegularFile(Path.of(entry))) {
                new ZipFile(entry).close();
            }
        } catch (IOException e) {
            throw new IOException(entry + " is no jar: " + e.getMessage());
        }
    }

    /** Takes `java.util.Map$Entry` or `java.util.Map.Entry`. Null if there is no such class. */
    TypeElement find(String name) {
        int dollar = name.lastIndexOf('$');
        TypeElement outer = dollar > 0 ? find(name.substring(0, dollar)) : null;
        for (TypeElement nested : ElementFilter.typesIn(outer == null ? List.of() : outer.getEnclosedElements())) {
            if (nested.getSimpleName().contentEquals(name.substring(dollar + 1))) {
                return nested;
            }
        }
        TypeElement found = elements.getTypeElement(unnamed, name);
        return found != null && found.asType().getKind() == TypeKind.DECLARED ? found : null;
    }

    String nameOf(Element type) {
        return elements.getBinaryName((TypeElement) type).toString();
    }

    boolean isFromJdk(TypeElement type) {
        return !elements.getModuleOf(type).isUnnamed();
    }

    /** As at run time: all of the application's classes are open to it, and a JDK class must be public and exported. */
    boolean isVisible(TypeElement type) {
        String home = elements.getPackageOf(type).getQualifiedName().toString();
        return !isFromJdk(type) || (type.getModifiers().contains(Modifier.PUBLIC) && exported.containsKey(home));
    }

    ClassFile fileOf(String name) {
        JavaFileObject file = onClassPath.get(name);
        if (file == null) {
            return ClassFile.EMPTY;
        }
        try (InputStream in = file.openInputStream()) {
            return ClassFile.read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
