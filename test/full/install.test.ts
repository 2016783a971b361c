import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { version } from "../../package.json";
import { javaHome, javaHosts, ROOT } from "../support/hosts";
import { execute, outputOf, runJava } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";
import { testNewProjects } from "./new-projects";
import { SECONDS, terminal } from "./terminal";
import { testTutorial } from "./tutorial";

jest.setTimeout(SECONDS * 1000);

const BUILD_TOOLS = /^(mvn|cmake|g?make|ninja|clang)|(^|-)(g?cc|[gc]\+\+|c[89]9)(-\d+)?$/;
const DEMO = join(ROOT, "examples/demo");

/** A PATH with this one's commands, but for those that match. */
function pathWithout(pattern: RegExp): string {
  const folder = temporaryFolder();
  const linked = new Set<string>();
  for (const source of process.env.PATH.split(delimiter).filter((each) => !each.startsWith(ROOT) && existsSync(each))) {
    for (const name of readdirSync(source).filter((each) => !pattern.test(each) && !linked.has(each))) {
      symlinkSync(join(source, name), join(folder, name));
      linked.add(name);
    }
  }
  return folder;
}

/** The working tree as a repository. All is built in clones of it, since other tests are using this dist/. */
let origin: string;
let classes: string;

beforeAll(async () => {
  origin = temporaryFolder();
  const files = await terminal(ROOT)("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(origin, file));
  }
  const git = (...args: string[]) =>
    terminal(origin)("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--no-verify", "-m", "The working tree");
  classes = await compileJava(join(DEMO, "src/main/java"));
});

/** Installs tsjni into a copy of the demo, and uses it there. */
function testInstallation(source: () => string, variables: () => object) {
  let root: string;
  let run: ReturnType<typeof terminal>;

  beforeAll(async () => {
    root = temporaryFolder({
      "package.json": readFileSync(join(DEMO, "package.json")),
      "src/entries.ts": `import * as cli from "tsjni/cli"; import * as jni from "tsjni/jni"; import { javaFunction } from "tsjni";
        export const entries: object[] = [cli, jni];
        // @ts-expect-error: proves that the types are found, and are not \`any\`.
        javaFunction(1);`,
    });
    cpSync(join(DEMO, "src"), join(root, "src"), { recursive: true });
    run = terminal(root, variables());
    await run("npm", "install", "--no-audit", "--no-fund", source());
  });

  test.each(["nodenext", "preserve"])("its types pass strict tsc, with module %s", async (module) => {
    const flags = ["--strict", "--noEmit", "--target", "es2022", "--module", module];
    expect(await run("node_modules/.bin/tsc", ...flags, "src/entries.ts", "src/main/typescript/index.ts")).toBe("");
  });

  test("it builds a library that runs elsewhere, with no project and no Node", async () => {
    await run("node_modules/.bin/tsjni", "build", "--classpath", classes);
    const elsewhere = temporaryFolder();
    renameSync(join(root, "dist"), join(elsewhere, "natives"));
    rmSync(root, { recursive: true });
    const empty = temporaryFolder();
    const env = { PATH: empty, HOME: empty, TSJNI_CACHE: empty };
    for (const host of javaHosts) {
      const options = { classpath: [classes], libraryPath: "natives", cwd: elsewhere, env };
      const printed = await outputOf(runJava(host, ["com.example.demo.Main"], options));
      expect(printed).toContain("<strong>no sidecar</strong>");
      expect(printed).toContain("email: Invalid email address");
    }
  });
}

describe("a fresh clone", () => {
  let clone: string;
  beforeAll(async () => {
    clone = temporaryFolder();
    await terminal(clone)("git", "clone", origin, ".");
  });

  test("names all the tools that it lacks in one message", async () => {
    const env = { PATH: pathWithout(BUILD_TOOLS), CXX: undefined };
    const { status, stderr } = await execute("npm", ["test"], { cwd: clone, env });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^This needs tools that are missing:\n {2}CMake.*\n {2}make.*\n {2}A C\+\+20.*\n {2}Maven/m);
  });

  test("runs the demo with no warning, on one Node and with no plugin, and stays clean", async () => {
    const run = terminal(clone);
    const printed = await run("sh", "-c", "npm run demo 2>&1");
    expect(printed).not.toMatch(/warn|deprecat/i);
    expect(printed).toMatch(/<strong>no sidecar<\/strong>.* is valid\./s);
    expect(printed.split("\n").length).toBeLessThan(30);
    // Each of the last three needs a Node of its own.
    const needless = /^(maven|types)$|v8-\d+\.so|embed-22|node\.txt/;
    expect(readdirSync(join(clone, "dist"), { recursive: true }).filter((path) => needless.test(path))).toEqual([]);
    expect(await run("git", "status", "--porcelain")).toBe("");
  });

  test("runs the demo on a file that is named from the working directory", async () => {
    expect(await terminal(join(clone, "docs"))("npm", "run", "demo", "--", "engine.md")).toContain(
      "<h1>The engine</h1>",
    );
  });

  describe("packs a tarball", () => {
    let tarball: string;
    beforeAll(async () => {
      const folder = temporaryFolder();
      await terminal(clone)("npm", "pack", "--pack-destination", folder);
      tarball = join(folder, readdirSync(folder)[0]);
    });

    test("that serves every supported Node and holds no path of this machine", async () => {
      const folder = temporaryFolder();
      await terminal(folder)("tar", "-xzf", tarball);
      const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
      const leftOutByTheDemo = ["embed-22.so", "node.txt", "index.d.ts", `tsjni-gradle-plugin-${version}.jar`];
      expect(files.map(({ name }) => name)).toEqual(
        expect.arrayContaining([...[20, 22, 24, 26].map((major) => `v8-${major}.so`), ...leftOutByTheDemo]),
      );
      const leaks = files.flatMap(({ parentPath, name }) => {
        const content = readFileSync(join(parentPath, name));
        return [clone, ROOT, homedir(), javaHome]
          .filter((path) => content.includes(`${path}/`))
          .map((path) => `${name}: ${path}`);
      });
      expect(leaks).toEqual([]);
    });

    describe("whose tsjni init", () => testNewProjects(() => tarball));

    describe("with which the tutorial", () => testTutorial(() => tarball));

    describe("that installs with no compiler and an empty cache", () => {
      testInstallation(
        () => tarball,
        () => ({ PATH: pathWithout(BUILD_TOOLS), CXX: undefined, TSJNI_CACHE: temporaryFolder() }),
      );
    });
  });
});

describe("a git URL builds itself", () => {
  testInstallation(
    () => `git+file://${origin}`,
    () => ({}),
  );
});
