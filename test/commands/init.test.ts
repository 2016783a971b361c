import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../support/hosts";
import { execute, outputOf, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";

// test/full builds and runs both kinds of project.

test("makes a project that carries its own tsjni, under a name that npm and Maven take", async () => {
  const cwd = temporaryFolder();
  expect(await outputOf(tsjni(["init", "Café & <Shop>"], { cwd }))).toContain("java -jar target/cafe-shop.jar");
  const root = join(cwd, "Café & <Shop>");
  const tarball = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).devDependencies.tsjni;
  expect(tarball).toMatch(/^file:vendor\//);
  const packed = execute("tar", ["-xOzf", tarball.slice("file:".length), "package/package.json"], { cwd: root });
  const manifest = JSON.parse(await outputOf(packed));
  expect(manifest.name).toBe("tsjni");
  expect(manifest.scripts).toBeUndefined();
  expect(readdirSync(join(root, "vendor/maven/dev/tsjni"))).toEqual([
    "dev.tsjni.gradle.plugin",
    "tsjni-gradle-plugin",
    "tsjni-loader",
    "tsjni-maven-plugin",
  ]);
});

test("writes nothing if a file or a dead link is in the way, and names each", async () => {
  const cwd = temporaryFolder({ "pom.xml": "mine" });
  symlinkSync("elsewhere", join(cwd, "tsconfig.json"));
  const { status, stderr } = await tsjni(["init"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain("already has:\n    tsconfig.json\n    pom.xml\n  Nothing was written.");
  expect(readdirSync(cwd)).toEqual(["pom.xml", "tsconfig.json"]);
  expect(readFileSync(join(cwd, "pom.xml"), "utf8")).toBe("mine");
});

test("takes back what it wrote when a later file cannot be written", async () => {
  const cwd = temporaryFolder({ src: "a file" });
  expect(await tsjni(["init"], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("Cannot write") });
  expect(readdirSync(cwd)).toEqual(["src"]);
});

test("keeps a .gitignore that exists, and is a function too", async () => {
  const folder = temporaryFolder({ ".gitignore": "mine" });
  const { files, warnings } = await require(join(DIST, "cli.cjs")).init({ folder, typescriptFirst: true });
  expect(files).toContain(join(folder, "src/index.ts"));
  expect(existsSync(join(folder, "pom.xml"))).toBe(false);
  expect(readFileSync(join(folder, ".gitignore"), "utf8")).toBe("mine");
  expect(warnings).toEqual([expect.stringContaining("Add node_modules/")]);
});
