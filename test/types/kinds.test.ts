import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KINDS } from "../../packages/core/src/08-kinds/table";
import { DIST } from "../support/hosts";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";

const { types } = require(join(DIST, "cli.cjs"));

/** One Java type of each family, and how `tsjni types` declares it. The user declares beans and converted classes. */
const FAMILIES = {
  list: ["java.util.List<String>", "readonly string[]"],
  set: ["java.util.Set<String>", "ReadonlySet<string>"],
  map: ["java.util.Map<String, String>", "ReadonlyMap<string, string>"],
  enum: ["Size", "Size$copied"],
  record: ["Circle", "Circle$copied"],
  sealed: ["Figure", "Figure$copied"],
  bean: ["Bean", '$Copied<"All$Bean"'],
  custom: ["Custom", '$Copied<"All$Custom"'],
};
/** As `tsjni types` sees the arguments of a raw type. */
const RAW = { argument: () => "unknown" };

const samples = KINDS.flatMap(({ name, java }) =>
  java.family
    ? [FAMILIES[name] ?? [`/* Add the kind ${name} to FAMILIES. */ ?`]]
    : Object.entries(java.named)
        .filter(([type]) => type !== "void")
        .map(([type, { arrives }]) => [type.replace("$", "."), typeof arrives === "string" ? arrives : arrives(RAW)]),
);

const project = temporaryFolder({
  "package.json": "{}",
  "java/All.java": `public class All {
    public enum Size { SMALL }
    public sealed interface Figure {}
    public record Circle(int radius) implements Figure {}
    public static class Bean { public int getId() { return 0; } public void setId(int id) {} }
    public static class Custom {}
    ${samples.map(([type], index) => `static native void take${index}(${type} value${index});`).join("\n")}
  }`,
  "index.ts": `import { javaBean, javaConverter, javaFunction } from "tsjni";
    javaBean("All$Bean");
    javaConverter("All$Custom", { toJs: String, toJava: () => null });
    for (let index = 0; index < ${samples.length}; index++) javaFunction("All::take" + index, () => {});`,
});
let classes = "";
beforeAll(async () => {
  classes = await compileJava(join(project, "java"));
});

test("a native that takes a type of the table links, which makes both halves of its shape", async () => {
  const out = await buildLibrary(join(project, "index.ts"), "all", [classes]);
  expect(readFileSync(join(out, "all.tsjni/manifest.json"), "utf8")).toContain('"all"');
});

test("tsjni types declares each type of the table as its kind says", async () => {
  await types({ cwd: project, classpath: [classes], out: join(project, "types") });
  const declarations = readFileSync(join(project, "types/java.d.ts"), "utf8");
  const declared = (index) => new RegExp(`copied: \\[value${index}: (.*)\\];`).exec(declarations)?.[1];
  expect(samples.map(([type], index) => [type, declared(index)])).toEqual(
    samples.map(([type, text]) => [type, expect.stringContaining(text)]),
  );
});
