import { join } from "node:path";
import { javaHosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR } from "../support/projects";

test("the event stream of the page on endings is cleaned up when its library is unloaded", async () => {
  const classes = await compileJava(join(__dirname, "endings"));
  const libraryPath = await buildLibrary(join(__dirname, "endings/prices.ts"), "shop", [classes]);
  expect(await outputOf(runJava(javaHosts[0], ["Main"], { classpath: [classes, LOADER_JAR], libraryPath }))).toMatch(
    /^100\nThe client has left.\njava.lang.IllegalStateException: .* unloaded.\n$/,
  );
});
