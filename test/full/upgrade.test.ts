import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { version } from "../../package.json";
import { RELEASES, releasedCommand } from "../../scripts/released";
import { scratchRepository } from "../maven/repository";
import { javaHosts } from "../support/hosts";
import { outputOf, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { SECONDS, terminal } from "./terminal";

jest.setTimeout(SECONDS * 1000);

const [NODE_22, NODE_26] = RELEASES;
const GREETING = "Hello from TypeScript, Java!\n";
const [fresh, extracted] = [temporaryFolder(), temporaryFolder()];

// A new project carries today's package as a tarball.
beforeAll(() => outputOf(tsjni(["init", fresh])));

/** A project from that release's `tsjni init`, in which only the npm package is today's. */
async function upgradedProject(release, ...flags: string[]): Promise<string> {
  const root = join(temporaryFolder(), "shop");
  await terminal(dirname(root))(process.execPath, await releasedCommand(release), "init", ...flags, "shop");
  const tarball = `vendor/tsjni-${version}.tgz`;
  cpSync(join(fresh, tarball), join(root, tarball));
  await terminal(root)("npm", "install", "--save-dev", "--no-audit", "--no-fund", "--prefer-offline", `./${tarball}`);
  expect(await terminal(root)("node_modules/.bin/tsjni", "--version")).toBe(`${version}\n`);
  return root;
}

const runJar = (root: string, jar: string) =>
  terminal(root, { TSJNI_CACHE: extracted })("java", "-Xcheck:jni", "--enable-native-access=ALL-UNNAMED", "-jar", jar);

test.each(RELEASES)("a TypeScript-first project of $name builds and runs", async (release) => {
  const root = await upgradedProject(release, "--typescript-first");
  expect(await terminal(root, { JDK_JAVA_OPTIONS: "-Xcheck:jni" })("npm", "start")).toContain(GREETING);
});

test(`a Gradle project of ${NODE_26.name} builds and runs`, async () => {
  const root = await upgradedProject(NODE_26, "--gradle");
  const env = { JAVA_HOME: javaHosts[0].javaHome, GRADLE_OPTS: "-XX:TieredStopAtLevel=1" };
  await terminal(root, env)("gradle", "--no-daemon", "--offline", "-g", temporaryFolder(), "build");
  expect(await runJar(root, "build/libs/shop.jar")).toBe(GREETING);
});

describe("a Maven project", () => {
  const LOADER = "dev/tsjni/tsjni-loader/0.1.0/tsjni-loader-0.1.0.jar";
  /** For each release, its project and a local repository that starts with nothing of tsjni's. */
  const users = new Map();

  beforeAll(async () => {
    for (const release of [NODE_22, NODE_26])
      users.set(release, { root: await upgradedProject(release), ...(await scratchRepository()) });
  });

  async function packageAndRun(root: string, env: object): Promise<string> {
    await terminal(root, env)("mvn", "-B", "package");
    return runJar(root, "target/shop.jar");
  }

  // The first two rows fill the local repositories that the last two find.
  test.each([
    { release: NODE_22, owner: NODE_22, cached: "nothing" },
    { release: NODE_26, owner: NODE_26, cached: "nothing" },
    { release: NODE_22, owner: NODE_26, cached: NODE_26.name },
    { release: NODE_26, owner: NODE_22, cached: NODE_22.name },
  ])("of $release.name builds and runs where Maven has cached $cached", async ({ release, owner }) => {
    const { root, local, env } = users.get(owner);
    expect(await packageAndRun(users.get(release).root, env)).toBe(GREETING);
    const checksumIn = (repository: string) => readFileSync(join(repository, `${LOADER}.sha1`), "utf8");
    expect(checksumIn(local)).toBe(checksumIn(join(root, "vendor/maven")));
  });

  test("gets the version that it names from maven-install too, for a mirror that hides vendor/maven", async () => {
    const { root } = users.get(NODE_26);
    const { local, env } = await scratchRepository();
    await terminal(root, env)("npx", "--no", "tsjni", "maven-install");
    expect(readFileSync(join(local, LOADER))).toEqual(readFileSync(join(root, "vendor/maven", LOADER)));
    expect(readdirSync(join(local, "dev/tsjni/tsjni-maven-plugin"))).toEqual(
      expect.arrayContaining(["0.1.0", version]),
    );
  });

  test("takes today's loader and plugin as the upgrade guide says, also behind a mirror that spares them", async () => {
    const { root, local, env } = users.get(NODE_22);
    rmSync(join(root, "vendor/maven"), { recursive: true });
    cpSync(join(root, "node_modules/tsjni/dist/maven"), join(root, "vendor/maven"), { recursive: true });
    writeFileSync(
      join(root, "pom.xml"),
      readFileSync(join(root, "pom.xml"), "utf8").replace(">0.1.0<", `>${version}<`),
    );
    // The mirror is empty. All else that the build needs is in the local repository, which knows it as central's.
    const mirror = `<id>central</id><mirrorOf>*,!tsjni</mirrorOf><url>file://${temporaryFolder()}</url>`;
    writeFileSync(join(root, "settings.xml"), `<settings><mirrors><mirror>${mirror}</mirror></mirrors></settings>`);
    expect(await terminal(root, env)("mvn", "-B", "-s", "settings.xml", "package")).toMatch(
      new RegExp(`tsjni(-maven-plugin)?:${version}:build`),
    );
    expect(readFileSync(join(local, LOADER.replaceAll("0.1.0", version))).length).toBeGreaterThan(0);
    expect(await runJar(root, "target/shop.jar")).toBe(GREETING);
  });
});
