package dev.tsjni.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks the types of the TypeScript, which bundling does not. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class CheckGoal extends Goal {

    @Override
    List<String> arguments() {
        return List.of("check");
    }
}
