import { join } from "node:path";
import { readmeOf } from "../../examples/readme";
import { mainHosts } from "../../support/hosts";
import { outputOf } from "../../support/processes";

const readme = readmeOf("javafx");
beforeAll(readme.build);

test.each(mainHosts.filter((host) => host.node))(
  "mouse clicks reach the FXML view's handlers on $name",
  async (host) => {
    const clicking = (command) => `xvfb-run --auto-servernum bash '${join(__dirname, "click.sh")}' ${command}`;
    // JavaFX trips two of the JVM's checks in plain Java too: GTK ignores SIGPIPE, and drawing nests critical regions.
    const env = { JAVA_TOOL_OPTIONS: "-Xcheck:jni -XX:+AllowUserSignalHandlers" };
    const output = await outputOf(readme.run(host, clicking, { env }));
    expect(output.replace(/^Warning: Calling other JNI functions in the scope of .*Critical\n/gm, "")).toBe(
      "The window is open\nClicks: 1\nClicks: 2\nThe window is closed\n",
    );
  },
);
