import { join } from "node:path";
import { hosts, ROOT } from "./support/hosts";
import { outputOf, runJava } from "./support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "./support/projects";

// `npm run demo` itself would rebuild dist/ under the other tests, so full/install.test.ts runs it, in a clone.
const SOURCES = join(ROOT, "examples/demo/src/main");

let options: { classpath: string[]; libraryPath: string; cwd: string };
beforeAll(async () => {
  const classpath = [await compileJava(join(SOURCES, "java"))];
  const libraryPath = await buildLibrary(join(SOURCES, "typescript/index.ts"), "demo", classpath);
  options = { classpath, libraryPath, cwd: temporaryFolder({ "notes.md": "# Thé 🍵\n\n- *one*\n" }) };
});

test.each(hosts)("shows both npm packages at work in a few lines, with no warning, on $name", async (host) => {
  const { status, stdout, stderr } = await runJava(host, ["com.example.demo.Main"], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.trim().split("\n")).toEqual([
    "Java renders Markdown with the npm package commonmark:",
    "  One process, **no sidecar**.",
    "  <p>One process, <strong>no sidecar</strong>.</p>",
    "",
    "Java checks its records with the npm package zod:",
    "  Order[email=ada@example.com, lines=[Line[sku=TEA-1, quantity=2]]] is valid.",
    "  Order[email=ada, lines=[Line[sku=TEA-1, quantity=0]]] is not valid:",
    "    email: Invalid email address",
    expect.stringMatching(/^ {4}lines\.0\.quantity: Too small/),
  ]);
});

test("renders the Markdown file that it is given", async () => {
  expect(await outputOf(runJava(hosts[0], ["com.example.demo.Main", "notes.md"], options))).toBe(
    "<h1>Thé 🍵</h1>\n<ul>\n<li><em>one</em></li>\n</ul>\n",
  );
});

test("names a file that does not exist", async () => {
  expect(await runJava(hosts[0], ["com.example.demo.Main", "gone.md"], options)).toMatchObject({
    status: 2,
    stderr: 'There is no file "gone.md". Name one Markdown file.\n',
  });
});
