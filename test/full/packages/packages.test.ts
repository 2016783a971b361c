// Each probe runs in a stock Node as it is, and in a library that was built with no flags and moved from its project.
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts, nodeHosts } from "../../support/hosts";
import { execute, outputOf, runJava } from "../../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../../support/projects";
import { SECONDS, terminal } from "../terminal";

jest.setTimeout(SECONDS * 1000);

const groups = readdirSync(join(__dirname, "probes")).map((file) => ({
  file,
  names: [
    ...readFileSync(join(__dirname, "probes", file), "utf8").matchAll(
      /^ {2}(?:async )?"?([\w@/.-]+)"?(?:\(\) \{|: async)/gm,
    ),
  ].map(([, name]) => name),
}));
const project = temporaryFolder();
const env = { NODE_ENV: undefined };
let classpath: string[];

beforeAll(async () => {
  for (const name of ["package.json", "package-lock.json", "probes"])
    cpSync(join(__dirname, name), join(project, name), { recursive: true });
  await terminal(project)("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
  classpath = [await compileJava(join(__dirname, "java"))];
});

test("at least 40 packages are probed", () => {
  expect(new Set(groups.flatMap(({ names }) => names)).size).toBeGreaterThanOrEqual(40);
});

describe.each(groups)("$file", ({ file, names }) => {
  let [expected, actual] = [[], []];

  beforeAll(async () => {
    const head = `import probes from "./probes/${file}";`;
    writeFileSync(
      join(project, "stock.mjs"),
      `${head} for (const probe of Object.values(probes)) console.log(JSON.stringify(await probe()));`,
    );
    writeFileSync(
      join(project, "index.ts"),
      `${head} import { javaFunction } from "tsjni";
      javaFunction("Main::probe", (name) => probes[name]().then(JSON.stringify, (error) => JSON.stringify(error.stack)));`,
    );
    expected = (await outputOf(execute(nodeHosts.at(-1).node, ["stock.mjs"], { cwd: project, env })))
      .trim()
      .split("\n");
    const libraryPath = join(temporaryFolder(), "moved");
    renameSync(
      await buildLibrary(join(project, "index.ts"), "packages", classpath, join(project, "dist")),
      libraryPath,
    );
    renameSync(project, `${project}-away`);
    try {
      const run = runJava(javaHosts.at(-1), ["Main", ...names], {
        classpath,
        libraryPath,
        cwd: temporaryFolder(),
        env,
      });
      actual = (await outputOf(run)).trim().split("\n");
    } finally {
      renameSync(`${project}-away`, project);
    }
    expect(expected).toHaveLength(names.length);
  });

  test.each(names)("%s gives what it gives in a stock Node", (name) => {
    const index = names.indexOf(name);
    expect(actual.slice(2 * index, 2 * index + 2)).toEqual([expected[index], expected[index]]);
  });
});
