import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { outputOf, tsjni } from "../support/processes";
import { compileLibrary, temporaryFolder } from "../support/projects";
import { compilePrices, HANDLERS, PRINTED } from "./prices";
import { project } from "./project";

let classpath: string[];
const addons = {};
beforeAll(async () => {
  classpath = await compilePrices();
  for (const flag of ["ABI=115", "ABI=127", "ABI=147", "RECORD=127"]) {
    const file = await compileLibrary(
      join(__dirname, "addon.cc"),
      join(temporaryFolder(), "addon.node"),
      [],
      `-D${flag}`,
    );
    addons[flag] = readFileSync(file);
  }
});

/** Its package "tied" has these addons, and loads the first that it can. */
function projectWith(flags: string[], configuration = {}) {
  return project(classpath, {
    "package.json": JSON.stringify({ tsjni: configuration }),
    "src/index.ts": `import "tied";\n${HANDLERS}`,
    "src/other.ts": "export {};",
    "node_modules/tied/package.json": "{}",
    "node_modules/tied/index.js": `const load = (index) => {
        try { require(\`./\${index}.node\`); } catch (error) { if (index === 0) throw error; load(index - 1); }
      };
      load(${flags.length - 1});`,
    ...Object.fromEntries(flags.map((flag, index) => [`node_modules/tied/${index}.node`, addons[flag]])),
  });
}

const engineOf = ({ out }) => /libnode\.so\.(\d+)/.exec(readFileSync(join(out, "tsjni-runtime/engine.txt"), "utf8"))[1];
const REBUILD = 'npx --yes --package=node@26 --call "npm rebuild tied"';

test.each(["ABI=127", "RECORD=127"])("an addon of Node 22, by %s, gets that engine", async (flag) => {
  const built = projectWith([flag]);
  const { stderr } = await built.build();
  expect(stderr).toContain('The engine is Node 22, because "tied" has an addon that only Node 22 loads.');
  expect(stderr).toContain(REBUILD);
  expect(await outputOf(built.run(["com.shop.Prices"]))).toBe(PRINTED);
});

test("a package that also has one for Node 26 gets the default", async () => {
  const built = projectWith(["ABI=147", "ABI=127"]);
  expect(await built.build()).toMatchObject({ status: 0, stderr: "" });
  expect(engineOf(built)).toBe("147");
});

test("an addon that fits no engine is named with the command that rebuilds it", async () => {
  const { status, stderr } = await projectWith(["ABI=115"]).build();
  expect(stderr).toContain('"tied" has an addon that only Node 20 loads, and the engine is Node 26.');
  expect(stderr).toContain(REBUILD);
  expect(status).toBe(1);
});

test("the engine that is asked for wins, and the load names the way out", async () => {
  const built = projectWith(["RECORD=127"], { engine: 26, check: false });
  expect((await built.build()).stderr).toContain("only Node 22 loads, and the engine is Node 26.");
  const { stderr } = await built.run(["com.shop.Prices"]);
  expect(stderr).toMatch(/NODE_MODULE_VERSION 127.*All libraries of a process share one engine.*--engine/s);
});

test("another library in the folder keeps the engine that its addon needs", async () => {
  const built = projectWith(["ABI=127"]);
  await outputOf(built.build());
  const { stderr } = await tsjni(["build", "src/other.ts", "--name", "other"], { cwd: built.root });
  expect(stderr).toContain('because "tied" in shop.tsjni has an addon');
  expect(engineOf(built)).toBe("127");
});

test("a folder that is called 22 is still a prefix", async () => {
  const built = projectWith(["ABI=147"], { engine: "22" });
  mkdirSync(join(built.root, "22/include"), { recursive: true });
  expect((await built.build()).stderr).toContain(`No Node.js headers (node_version.h) under ${built.root}/22.`);
});

test.each([
  [
    ["--target", "linux-x64,linux-riscv"],
    {},
    '"linux-riscv" is no target. The targets are linux-x64, linux-arm64, win32-x64, darwin-arm64.',
  ],
  [[], { targets: [] }, '"tsjni.targets": No target is named.'],
  [[], { targets: 1 }, '"tsjni.targets" must be an array such as'],
  [[], { engine: 24 }, '"tsjni.engine" must be 22, 26, a path or false, but is 24.'],
])("%j with %j is refused", async (flags, configuration, message) => {
  const built = projectWith(["ABI=147"], configuration);
  expect(await built.build(...flags)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(readdirSync(built.root)).not.toContain(basename(built.out));
});
