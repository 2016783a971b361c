import { cpSync } from "node:fs";
import { join } from "node:path";
import { javaHosts, ROOT } from "../support/hosts";
import { outputOf, runJava, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { compileStrictly } from "./strict-java";

test.each(javaHosts)("the example runs on $name with no Java binding of the user's", async (host) => {
  const cwd = temporaryFolder();
  for (const part of ["package.json", "tsconfig.json", "src", "java"]) {
    cpSync(join(ROOT, "examples/typescript-first", part), join(cwd, part), { recursive: true });
  }
  expect(await outputOf(tsjni(["generate"], { cwd }))).toBe("Generated 4 Java files\n");
  const classes = await compileStrictly([join(cwd, "build/generated"), join(cwd, "java")], { home: host.javaHome });
  await outputOf(tsjni(["build", "--classpath", classes], { cwd, env: { JAVA_HOME: host.javaHome } }));

  const output = await outputOf(runJava(host, ["Main"], { classpath: [classes], libraryPath: join(cwd, "dist") }));
  expect(output.split("\n")).toEqual([
    "Line[sku=teapot, count=1, cents=1990]",
    "Line[sku=cup, count=4, cents=450]",
    "Paid 3790 cents in EUR",
    "Declined[reason=790 cents short]",
    "",
  ]);
});
