import { join } from "node:path";
import { readmeOf } from "../../examples/readme";
import { mainHosts } from "../../support/hosts";
import { outputOf } from "../../support/processes";

// JavaFX trips two of the JVM's checks in plain Java too. GTK replaces the handler of SIGPIPE, which the JDK's
// libjsig makes harmless, and drawing nests critical regions, which tsjni does not use.
const CHAINING = 'env LD_PRELOAD="$JAVA_HOME/lib/libjsig.so"';
const NESTED_REGION = /^Warning: Calling other JNI functions in the scope of .*Critical\n/gm;

const clicking = (command) => `xvfb-run --auto-servernum bash '${join(__dirname, "click.sh")}' ${CHAINING} ${command}`;
const readme = readmeOf("javafx");
beforeAll(readme.build);

test.each(mainHosts.filter((host) => host.node))("clicks reach the FXML view's handlers on $name", async (host) => {
  const output = await outputOf(readme.run(host, clicking));
  expect(output.replace(NESTED_REGION, "")).toBe("The window is open\nClicks: 1\nClicks: 2\nThe window is closed\n");
});
