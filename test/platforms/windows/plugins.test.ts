import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { unpackMaven, withGreeterTest } from "../../full/test-in-node";
import { scratchRepository } from "../../maven/repository";
import { javaHome } from "../../support/hosts";
import { outputOf, tsjni } from "../../support/processes";
import { windowsPath } from "../../support/windows/wine";
import { windowsUser } from "./machine";

let user: Awaited<ReturnType<typeof windowsUser>>;
let env: object;
let local: string;

beforeAll(async () => {
  ({ local } = await scratchRepository());
  const maven = await unpackMaven();
  user = await windowsUser(join(maven, "bin"));
  const boot = readdirSync(join(maven, "boot")).find((name) => name.endsWith(".jar"));
  // This machine's JDK knows whom its network trusts.
  const trust = windowsPath(realpathSync(join(javaHome, "lib/security/cacerts")));
  env = {
    // mvn.cmd looks for this with a pattern that Wine's cmd.exe does not expand.
    CLASSWORLDS_JAR: windowsPath(join(maven, "boot", boot)),
    MAVEN_OPTS: `-Dmaven.repo.local=${windowsPath(local)} -Djavax.net.ssl.trustStore=${trust} -Djavax.net.ssl.trustStoreType=JKS -Djava.net.preferIPv4Stack=true -XX:TieredStopAtLevel=1`,
  };
});

test("mvn.cmd installs with npm.cmd, tests in a stock Node, and makes a jar that runs", async () => {
  const root = join(user.home, "café & co");
  await outputOf(tsjni(["init", root]));
  withGreeterTest(root, "maven");
  const log = await user.succeed(
    root,
    ["mvn -B package -Dtsjni.testInNode", "java -Xcheck:jni -jar target/cafe-co.jar Ada"],
    { env },
  );
  expect(log).toMatch(/Running npm install.*Host: node\.exe.*Tests run: 1, Failures: 0.*Hello from TypeScript, Ada!/s);
  await user.succeed(root, [String.raw`node node_modules\tsjni\dist\bin.cjs maven-install`], { env });
  expect(readdirSync(join(local, "dev/tsjni"))).toContain("tsjni-maven-plugin");
});

test.todo("Gradle makes a jar that runs (Gradle asks for the network adapters' details, on which Wine fails)");
