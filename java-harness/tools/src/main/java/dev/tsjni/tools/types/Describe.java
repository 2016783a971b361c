package dev.tsjni.tools.types;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.tools.ToolArguments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;

/**
 * The Java half of `tsjni types`: writes the model that the command's model.ts describes. No class is loaded, unless a
 * mapper is named.
 *
 * <p>Arguments: the file to write, whether a reference without an annotation is nullable, what @javaClass names
 * (joined by semicolons), the mapper's name or nothing, the number of class path entries, those entries, and then the names of classes, packages and modules.
 */
public final class Describe {
    private static final int NO_COMPILER = 3;

    private Describe() {}

    public static void main(String[] given) throws IOException {
        String[] arguments = ToolArguments.read(given);
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            System.exit(NO_COMPILER);
        }
        List<String> all = List.of(arguments);
        int firstName = 5 + Integer.parseInt(all.get(4));
        Classes classes = new Classes(ToolProvider.getSystemJavaCompiler(), all.subList(5, firstName));
        ApplicationMapper mapper =
                all.get(3).isEmpty() ? null : new ApplicationMapper(all.get(3), all.subList(5, firstName));
        Reach reach = new Reach(classes, Boolean.parseBoolean(all.get(1)), mapper);
        Roots roots = new Roots(classes);

        roots.withNatives(reach::unreadable).forEach(reach::start);
        List<String> unknown = new ArrayList<>();
        for (String name : all.subList(firstName, all.size())) {
            List<TypeElement> found = roots.named(name);
            found.forEach(reach::start);
            if (found.isEmpty()) {
                unknown.add(name);
            }
        }
        List<String> candidates = new ArrayList<>(List.of(all.get(2).split(";")));
        candidates.addAll(all.subList(firstName, all.size()));
        List<TypeElement> implemented = roots.interfacesAmong(candidates);
        implemented.forEach(reach::start);
        reach.start(classes.find("java.lang.Object"));
        List<Json> described = unknown.isEmpty() ? reach.describeAll() : List.of();
        Map<String, Object> model = new HashMap<>(Map.of(
                "classes",
                described,
                "implemented",
                implemented.stream().map(classes::nameOf).toList(),
                "unknown",
                unknown,
                "missing",
                reach.missing(),
                "unreadable",
                reach.unreadable()));
        if (mapper != null) {
            model.put("mappedScalars", mapper.scalars());
        }
        Files.writeString(Path.of(all.get(0)), Json.text(model));
        // The mapper's code may have started threads.
        System.exit(0);
    }
}
