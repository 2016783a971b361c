import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { DIST, javaHosts, nodeHosts, ROOT } from "../support/hosts";
import { execute, outputOf, runJava, runNode } from "../support/processes";
import { buildLibrary, buildScript, compileJava, linkPackage, temporaryFolder } from "../support/projects";
import { importsOf, importsUsedBy, withoutImports } from "./imports";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const withoutIndents = (text) => text.replace(/^[ \t]+/gm, "");
const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

// The tutorial's samples are whole files, which test/full/tutorial.ts writes and runs.
const samples = pages
  .filter((page) => page !== "docs/tutorial.md")
  .flatMap((page) =>
    [...read(page).matchAll(/(?:<!-- from: (\S+) -->\n)?```(?:tsx?|js|java|kotlin)\n(.*?)```/gs)].map(
      ([, source, code]) => ({ page, source, code }),
    ),
  );

test("below its imports, every code sample is an excerpt of a file that a test runs", () => {
  const bodyOf = (text) => withoutIndents(withoutImports(text));
  expect(samples.length).toBeGreaterThan(10);
  expect(samples.filter(({ source, code }) => !source || !bodyOf(read(source)).includes(bodyOf(code)))).toEqual([]);
});

test("every code sample shows the imports that it uses, as its file has them", () => {
  const wrong = samples
    .map(({ page, source, code }) => ({
      page,
      source,
      shown: importsOf(code),
      used: importsUsedBy(code, read(source)),
    }))
    .filter(({ shown, used }) => JSON.stringify(shown) !== JSON.stringify(used));
  expect(wrong).toEqual([]);
});

test("every link leads to a file and a heading, and the README lists every page", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

// A hash has a letter and a digit, or a leading zero. Other runs of digits are numbers.
const HASH = /(?<![\w#.-])(?=0|\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40}(?![\w-])/g;
// As a verb, the word tells users what to do with their own files.
const COMMIT = /\bcommits?\b(?!\s+(?:that (?:file|folder)|it\b|them\b|the\b|your\b|messages?\b))/gi;
const AIM = /\b(?:aim(?:s|ed)?|missed)\b/gi;
const historyIn = (text) => [HASH, COMMIT, AIM].flatMap((pattern) => text.match(pattern) ?? []);

test.each([
  ["Against commit 0070448, it is faster.", ["0070448", "commit"]],
  ["The figures are of `ad9facb`.", ["ad9facb"]],
  ["| Aim | 8, missed |", ["Aim", "missed"]],
  ["Commit that folder. It claims 67108864 bytes for 123e4567-e89b-12d3-a456-426614174000.", []],
])("the search for commits and aims reads %j", (text, found) => {
  expect(historyIn(text)).toEqual(found);
});

test.each(["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)])(
  "%s names no commit and no aim",
  (page) => {
    expect(historyIn(read(page))).toEqual([]);
  },
);

test("every source file that the architecture names exists", () => {
  const java = ["bridge", "loader", "tools"].map((name) => `java-harness/${name}/src`);
  const files = ["packages/core/src", "packages/native/src", "scripts", ...java].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const named = [...read("docs/architecture.md").matchAll(/`([\w/-]+\.(?:ts|cc|h|java))`/g)].map(([, name]) => name);
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((name) => !files.some((file) => `/${file}`.endsWith(`/${name}`)))).toEqual([]);
});

test.each(javaHosts)("the README's commands run its sample on $name, with no warning", async ({ javaHome }) => {
  const cwd = temporaryFolder({ "package.json": "{}" });
  cpSync(join(__dirname, "signup"), cwd, { recursive: true });
  linkPackage(cwd);
  symlinkSync(join(ROOT, "packages/cli/node_modules/zod"), join(cwd, "node_modules/zod"));
  mkdirSync(join(cwd, "node_modules/.bin"));
  symlinkSync(join(DIST, "bin.cjs"), join(cwd, "node_modules/.bin/tsjni"));
  const [, commands, printed] = /```sh\n(javac .*?)```\n\n```text\n(.*?)```/s.exec(read("README.md"));
  const env = { JAVA_HOME: javaHome, PATH: `${javaHome}/bin:${process.env.PATH}` };
  expect(await execute("sh", ["-ec", commands], { cwd, env })).toMatchObject({
    status: 0,
    stdout: `Built dist/libsignup.so\n${printed}`,
    stderr: "",
  });
});

test("the shop of the guides runs under either host", async () => {
  const shop = join(__dirname, "shop");
  const classpath = [await compileJava(join(shop, "java"))];
  const libraryPath = await buildLibrary(join(shop, "shop.ts"), "shop", classpath);
  expect(await outputOf(runJava(javaHosts[0], ["shop.Main"], { classpath, libraryPath }))).toBe(
    "500\nPrices: green tea\ntrue\nAda has 1\njava.util.NoSuchElementException: coffee\n",
  );
  const env = { JAVA_TOOL_OPTIONS: "-Xcheck:jni" };
  expect(await outputOf(runNode(nodeHosts[0], [buildScript(join(shop, "launch.ts")), ...classpath], { env }))).toBe(
    "500n\n",
  );
});
