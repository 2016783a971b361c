package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.AnyMapper;
import dev.tsjni.bridge.classes.LiveTypes;
import dev.tsjni.bridge.text.Json;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The mapper that the configuration names. Unlike all else here, it runs the application's code. */
final class ApplicationMapper {
    final AnyMapper mapper;
    private final ClassLoader loader;

    ApplicationMapper(String name, List<String> classPath) throws IOException {
        List<URL> entries = new ArrayList<>();
        for (String entry : classPath) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        loader = new URLClassLoader(entries.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        mapper = AnyMapper.from(AnyMapper.methodNamed(name, loader), name);
    }

    /** Null if it stays live, or cannot be loaded. */
    Class<?> classOf(String name) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return LiveTypes.has(type) ? null : type;
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    /** By the name of each primitive and box that it does not write plainly: the form. */
    Map<String, Json> scalars() {
        Map<String, Json> forms = new TreeMap<>();
        for (Class<?> primitive :
                List.of(boolean.class, byte.class, short.class, int.class, long.class, float.class, double.class)) {
            for (Class<?> each :
                    List.of(primitive, MethodType.methodType(primitive).wrap().returnType())) {
                if (!mapper.writesPlainly(each)) {
                    forms.put(
                            each.getName(),
                            new MappedForms(mapper, List.of()).partOf(mapper.typeOf(each, List.of()), null));
                }
            }
        }
        return forms;
    }
}
