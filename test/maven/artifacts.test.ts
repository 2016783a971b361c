import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cacheDirectory } from "../../packages/cli/src/1-base/cache";
import { javaHome, nodeHosts } from "../support/hosts";
import { type Outcome, outputOf, runNode, tsjni } from "../support/processes";
import { buildScript, compileJava, temporaryFolder } from "../support/projects";
import { classFile, publish, realLocalRepository, userWith } from "./repository";

const PRICES = "test.shop:prices:1";
const NO_MAVEN = { PATH: temporaryFolder(), JAVA_HOME: javaHome };
/** Each of these characters means something in XML or in a URL. */
const repository = join(temporaryFolder(), "R&D <ü> #1 100%");

let user: ReturnType<typeof userWith>;
let script: string;
let main: string;
let first: Outcome;

const projectWith = (settings: object = {}, files = {}) => {
  const tsjni = { maven: [PRICES], mavenRepositories: { shop: repository }, ...settings };
  return temporaryFolder({ "package.json": JSON.stringify({ tsjni }), ...files });
};
const launch = (artifact: string, env = {}) =>
  runNode(nodeHosts[0], [script, artifact, repository], { env: { ...user.env, ...env } });
const withoutMaven = (args: string[], cwd = projectWith()) => tsjni(args, { cwd, env: { ...user.env, ...NO_MAVEN } });

beforeAll(async () => {
  const classes = await compileJava(join(__dirname, "fixtures"));
  main = temporaryFolder(classFile(classes, "Main"));
  const onlyInSettings = temporaryFolder();
  publish(onlyInSettings, "tax:1", classFile(classes, "Tax"));
  for (const version of ["1", "2-SNAPSHOT"])
    publish(repository, `prices:${version}`, classFile(classes, "Prices"), { tax: "runtime", absent: "test" });
  // With Central mirrored by a folder, these runs need no network.
  user = userWith(`
    <mirrors><mirror><id>disk</id><mirrorOf>central</mirrorOf><url>file://${await realLocalRepository()}</url></mirror></mirrors>
    <profiles><profile><id>firm</id><repositories>
      <repository><id>firm</id><url>file://${onlyInSettings}</url></repository>
    </repositories></profile></profiles>
    <activeProfiles><activeProfile>firm</activeProfile></activeProfiles>`);
  script = buildScript(join(__dirname, "fixtures/launch.ts"));
  first = await tsjni(["run", "-Xcheck:jni", "-cp", main, "shop.Main"], { cwd: projectWith(), env: user.env });
});

test("finds an artifact in an extra repository, and what it needs through settings.xml", () => {
  expect(first).toMatchObject({ status: 0, stdout: "120 \n", stderr: `Resolving ${PRICES} with Maven\n` });
  expect(readdirSync(join(user.local, "test/shop/tax/1"))).toContain("tax-1.jar");
});

describe("once resolved, no Maven is needed", () => {
  test("by the builder", async () => {
    expect(await launch(PRICES, NO_MAVEN)).toMatchObject({ status: 0, stdout: "120\n", stderr: "" });
  });

  test("by run, which leaves the program's own arguments alone", async () => {
    const cwd = projectWith({ classpath: main });
    expect(await outputOf(withoutMaven(["run", "-Xcheck:jni", "shop.Main", "-cp", "x"], cwd))).toBe("120 -cp x\n");
  });

  test("by types", async () => {
    const cwd = projectWith();
    await outputOf(withoutMaven(["types", "--out", ".", "shop.Tax"], cwd));
    expect(readFileSync(join(cwd, "java.d.ts"), "utf8")).toContain('"shop.Tax"');
  });

  test("by build, whose check sees the classes", async () => {
    const source = 'import { javaFunction } from "tsjni"; javaFunction("shop.Prices::lable", String);';
    // The engine is in the real cache, and this user's own would have to fetch it.
    for (const name of readdirSync(cacheDirectory()).filter((each) => each !== "maven" && !each.startsWith(".")))
      symlinkSync(join(cacheDirectory(), name), join(user.env.TSJNI_CACHE, name));
    const { stderr } = await withoutMaven(
      ["build", "index.ts", "--name", "shop"],
      projectWith({}, { "index.ts": source }),
    );
    expect(stderr).toContain('Did you mean "shop.Prices::label"?');
  });
});

test("asks Maven about a snapshot every time, and uses the last answer if that fails", async () => {
  const snapshot = "test.shop:prices:2-SNAPSHOT";
  expect(await outputOf(launch(snapshot))).toBe("120\n");
  const { stdout, stderr } = await launch(snapshot, NO_MAVEN);
  expect(stdout).toBe("120\n");
  expect(stderr).toContain("Using the jars that Maven gave last time.");
});

test("passes on Maven's reason for a missing artifact", async () => {
  const cwd = projectWith({ maven: "test.shop:nothing:1" });
  const { status, stderr } = await tsjni(["run", "shop.Main"], { cwd, env: user.env });
  expect(status).toBe(1);
  expect(stderr).toMatch(/Maven cannot resolve test.shop:nothing:1:\n.*Could not find artifact.*\n {2}Check the/s);
  expect(stderr).not.toContain("Help");
});

test.each([
  [{ maven: ["guava"] }, '"tsjni.maven": "guava" names no Maven artifact. Write group:artifact:version'],
  [{ maven: ["a:b:1</version>"] }, "names no Maven artifact"],
  [{ maven: [1] }, '"tsjni.maven" must be an array of "group:artifact:version", but is [1].'],
  [{ mavenRepositories: ["libs"] }, '"tsjni.mavenRepositories" must be an object with a URL or a folder for each id'],
  [{ mavenRepositories: { a: "file:///$\u007Benv.HOME}" } }, "Give a plain URL or a folder."],
])("refuses %j", async (settings, message) => {
  const { status, stderr } = await withoutMaven(["run", "shop.Main"], projectWith(settings));
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});

test.each([
  ["is damaged", () => "{"],
  ["has a later format", (text: string) => text.replace('"format":1', '"format":2')],
  ["names a jar that is gone", (text: string) => text.replace("tax-1.jar", "gone.jar")],
])("needs Maven again, and says so, when the kept answer %s", async (_, spoil) => {
  const kept = join(user.env.TSJNI_CACHE, "maven");
  const files = readdirSync(kept).map((name) => [`maven/${name}`, spoil(readFileSync(join(kept, name), "utf8"))]);
  const env = { ...NO_MAVEN, TSJNI_CACHE: temporaryFolder(Object.fromEntries(files)) };
  expect(await tsjni(["run", "shop.Main"], { cwd: projectWith(), env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      `It takes Maven to resolve ${PRICES}, and mvn is not on the PATH.\n  Install Maven`,
    ),
  });
});
