import { join } from "node:path";
import { nodeHosts } from "../../support/hosts";
import { runNode } from "../../support/processes";
import { linkPackage, temporaryFolder } from "../../support/projects";

test("a program that has launched the JVM keeps Ctrl-C while it listens, and then both sides' hooks run", async () => {
  const folder = temporaryFolder({
    "main.cjs": `require("tsjni").Jvm.builder().option("-Xcheck:jni").launch();
      setInterval(() => {}, 1000);
      process.on("exit", () => console.log("exit"));
      process.once("SIGINT", () => setTimeout(() => console.log("heard"), 100));
      console.log("ready");`,
  });
  linkPackage(folder);
  const onOutput = (text, child) => /(ready|heard)\n$/.test(text) && child.kill("SIGINT");
  expect(await runNode(nodeHosts[0], [join(folder, "main.cjs")], { onOutput, seconds: 30 })).toMatchObject({
    status: 130,
    stdout: "ready\nheard\nexit\n",
  });
});
