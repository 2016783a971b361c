import { join } from "node:path";
import { mainHosts } from "../support/hosts";
import { outputOf } from "../support/processes";
import { compileJava } from "../support/projects";
import { IMPORT, project } from "./project";

let classpath: string[];
beforeAll(async () => {
  classpath = [await compileJava(join(__dirname, "fixtures/libraries"))];
});

/** Its answer counts the libraries that ran in this Node, and the times that its own module did. */
const libraryOf = (method: string) =>
  project(classpath, {
    "src/state.ts": "export const state = { runs: 0 };",
    "src/index.ts": `${IMPORT}
      import { state } from "./state";
      state.runs++;
      globalThis.libraries = (globalThis.libraries ?? 0) + 1;
      javaFunction("Main::${method}", () => \`${method}: \${globalThis.libraries} loaded, \${state.runs} run\`);`,
  });

const BOTH = "first: 2 loaded, 1 run\nsecond: 2 loaded, 1 run\n";

describe("several libraries", () => {
  let one: ReturnType<typeof project>;
  let two: ReturnType<typeof project>;
  beforeAll(async () => {
    [one, two] = [libraryOf("first"), libraryOf("second")];
    await Promise.all([one.build("--name", "one"), two.build("--name", "beside", "--out", one.out)].map(outputOf));
    await outputOf(two.build("--name", "apart"));
  });

  test.each(mainHosts)("built at once into one folder share one Node and no modules, on $name", async (host) => {
    expect(await outputOf(one.run(["Main", "one", "beside"], {}, host))).toBe(BOTH);
  });

  test.each(mainHosts)("from two folders share one Node and no modules, on $name", async (host) => {
    const libraryPath = `${one.out}:${two.out}`;
    expect(await outputOf(one.run(["Main", "apart", "one"], { libraryPath }, host))).toBe(BOTH);
  });

  test("cannot bind one native twice", async () => {
    const { status, stderr } = await one.run(["Main", "beside", "apart"], { libraryPath: `${one.out}:${two.out}` });
    expect(status).toBe(1);
    expect(stderr).toMatch(/Main\.second\(\) already has a handler, at .* in .*beside\.tsjni/);
  });
});

describe("a name", () => {
  // The engine and the runtime have files that are called node and tsjni.
  test.each(["node", "tsjni", "lib.my-shop_2.so", "größe 名前 #1 %20"])("can be %j", async (name) => {
    const { build, run } = libraryOf("first");
    await outputOf(build("--name", name));
    // Java decodes its arguments, and encodes paths, by the locale.
    expect(await outputOf(run(["Main", name], { env: { LC_ALL: "C.UTF-8" } }))).toBe("first: 1 loaded, 1 run\n");
  });

  test.each(["", "a/b"])("cannot be %j", async (name) => {
    const { status, stderr } = await libraryOf("first").build("--name", name);
    expect(status).toBe(1);
    expect(stderr).toContain(`"${name}" cannot name a library.`);
  });
});
