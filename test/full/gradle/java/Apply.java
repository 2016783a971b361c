import java.io.File;
import java.util.LinkedHashSet;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.testfixtures.ProjectBuilder;

/** Applies the plugin with a recent Gradle's own classes, and runs what `classes` needs of it. */
public final class Apply {
    private Apply() {}

    private static void addWithNeeds(Task task, Set<Task> ordered) {
        task.getTaskDependencies().getDependencies(task).forEach(needed -> addWithNeeds(needed, ordered));
        ordered.add(task);
    }

    public static void main(String[] arguments) {
        Project project = ProjectBuilder.builder()
                .withProjectDir(new File(arguments[0]))
                .withGradleUserHomeDir(new File(arguments[1]))
                .build();
        project.getPluginManager().apply("dev.tsjni");
        Set<Task> ordered = new LinkedHashSet<>();
        addWithNeeds(project.getTasks().getByName("classes"), ordered);
        for (Task task : ordered) {
            if (task.getName().startsWith("tsjni")) {
                task.getActions().forEach(action -> action.execute(task));
                System.out.println(
                        "RAN " + task.getName() + " inputs=" + task.getInputs().getHasInputs() + " outputs="
                                + task.getOutputs().getFiles().getFiles().size());
            }
        }
        System.exit(0);
    }
}
