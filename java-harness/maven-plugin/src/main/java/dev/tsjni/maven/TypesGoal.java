package dev.tsjni.maven;

import java.util.List;

/** Writes TypeScript declarations for the compiled classes. */
public final class TypesGoal extends Goal {

    @Override
    List<String> arguments() {
        return List.of("types");
    }
}
