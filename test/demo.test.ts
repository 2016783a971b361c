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

test.each(hosts)("renders a Markdown file and validates two orders, on $name", async (host) => {
  const printed = await outputOf(runJava(host, ["com.example.demo.Main", "notes.md"], options));
  expect(printed).toContain("<h1>Thé 🍵</h1>\n<ul>\n<li><em>one</em></li>\n</ul>\n");
  expect(printed).toContain("quantity=2]]] is valid.\n");
  expect(printed).toMatch(/is not valid:\n {2}email: Invalid email address\n {2}lines\.0\.quantity: Too small/);
});

test("names a file that does not exist", async () => {
  expect(await runJava(hosts[0], ["com.example.demo.Main", "gone.md"], options)).toMatchObject({
    status: 2,
    stderr: 'There is no file "gone.md". Name one Markdown file.\n',
  });
});
