import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { unpackMaven, withGreeterTest } from "../../full/test-in-node";
import { scratchRepository } from "../../maven/repository";
import { javaHome } from "../../support/hosts";
import { execute, outputOf, tsjni } from "../../support/processes";
import { temporaryFolder } from "../../support/projects";
import { windowsPath } from "../../support/windows/wine";
import { windowsUser } from "./machine";

let user;
let env: object;
let local: string;

beforeAll(async () => {
  ({ local } = await scratchRepository());
  user = await windowsUser(join(await unpackMaven(), "bin"));
  // This machine's JDK knows whom its network trusts.
  const trust = windowsPath(realpathSync(join(javaHome, "lib/security/cacerts")));
  env = {
    MAVEN_OPTS: `-Dmaven.repo.local=${windowsPath(local)} -Djavax.net.ssl.trustStore=${trust} -Djava.net.preferIPv4Stack=true -XX:TieredStopAtLevel=1`,
  };
});

async function newProject(name: string, ...flags: string[]) {
  await outputOf(tsjni(["init", ...flags, join(user.home, name)]));
  return join(user.home, name);
}

test("mvn.cmd installs with npm.cmd, tests in a stock Node, and makes a jar that runs", async () => {
  const root = await newProject("café & co");
  withGreeterTest(root, "maven");
  const log = await user.succeed(
    root,
    ["mvn -B package -Dtsjni.testInNode", "java -Xcheck:jni -jar target/cafe-co.jar Ada"],
    { env },
  );
  expect(log).toMatch(/Running npm install.*Host: node\.exe.*Tests run: 1, Failures: 0.*Hello from TypeScript, Ada!/s);
  await user.succeed(root, [String.raw`node node_modules\tsjni\dist\bin.cjs maven-install`], { env });
  expect(existsSync(join(local, "dev/tsjni/tsjni-maven-plugin"))).toBe(true);
});

test("Gradle makes a jar that runs", async () => {
  const root = await newProject("café gradle", "--gradle");
  const home = realpathSync(join(realpathSync((await outputOf(execute("which", ["gradle"]))).trim()), "../../lib"));
  const launcher = windowsPath(
    join(
      home,
      readdirSync(home).find((name) => name.startsWith("gradle-launcher")),
    ),
  );
  const gradle = `java -XX:TieredStopAtLevel=1 -Dorg.gradle.native=false -Djava.net.preferIPv4Stack=true -cp ${launcher} org.gradle.launcher.GradleMain`;
  const lines = [
    `${gradle} --no-daemon --offline -g ${windowsPath(temporaryFolder())} build`,
    "java -Xcheck:jni -jar build/libs/cafe-gradle.jar",
  ];
  expect(await user.succeed(root, lines)).toContain("Hello from TypeScript, Java!");
});
