import { readFileSync } from "node:fs";
import { join } from "node:path";
import { VALUES } from "../../packages/core/src/02-installation/values-setting";
import { declaredFor, namesOf } from "../../packages/core/src/08-values/kind";
import { KINDS } from "../../packages/core/src/12-kinds/table";
import { DIST } from "../support/hosts";
import { jarsListedIn } from "../support/maven";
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
  dataClass: ["Data", "Data$copied"],
  jsonNode: ["tools.jackson.databind.JsonNode", '$Copied<"tools.jackson.databind.JsonNode", unknown>'],
  custom: ["Custom", '$Copied<"All$Custom"'],
  characters: ["Text", "string"],
  numeral: ["Amount", "number"],
};
/** As `tsjni types` sees the arguments of a raw type. */
const rawOf = (type: string) => ({ argument: () => "unknown", handle: () => type.replaceAll(".", "_") });

const UNDER_JSON = { set: "readonly string[]", map: "{ readonly [key: string]: string }" };

/** Each Java type, and a part of what is declared for it under each setting. */
const samples = KINDS.flatMap((kind) => {
  // It has no class of its own. test/full/mapper.test.ts has its types.
  if (kind.name === "mapped") return [];
  if (kind.java.family) {
    const [type, text] = FAMILIES[kind.name] ?? [`/* Add the kind ${kind.name} to FAMILIES. */ ?`];
    const exact = kind.arrivesOnlyUnderJson ? `_${type.replace(/.*\./, "")}>` : text;
    return [{ type, exact, json: UNDER_JSON[kind.name] ?? text }];
  }
  return namesOf(kind)
    .filter((type) => type !== "void")
    .map((type) => {
      const [exact, json] = VALUES.map((values) => declaredFor(kind, type, values).arrives).map((each) =>
        typeof each === "string" ? each : each(rawOf(type)),
      );
      return { type: type.replace("$", "."), exact, json };
    });
});

const project = temporaryFolder({
  "package.json": "{}",
  "java/tools/jackson/databind/JsonNode.java": "package tools.jackson.databind; public class JsonNode {}",
  "java/All.java": `public class All {
    public enum Size { SMALL }
    public sealed interface Figure {}
    public record Circle(int radius) implements Figure {}
    public static class Bean { public int getId() { return 0; } public void setId(int id) {} }
    public static class Data { public int id; }
    public static class Custom {}
    public interface Text extends CharSequence {}
    @SuppressWarnings("serial") public abstract static class Amount extends Number {}
    ${samples.map(({ type }, index) => `static native void take${index}(${type} value${index});`).join("\n")}
  }`,
  "index.ts": `import { javaBean, javaConverter, javaFunction } from "tsjni";
    javaBean("All$Bean");
    javaConverter("All$Custom", { toJs: String, toJava: () => null });
    for (let index = 0; index < ${samples.length}; index++) javaFunction("All::take" + index, () => {});`,
});
let classes: string[];
beforeAll(async () => {
  const jars = await jarsListedIn(join(__dirname, "../crossing"));
  classes = [await compileJava(join(project, "java"), jars), ...jars];
});

describe.each(VALUES)("under %s", (values) => {
  test("a native that takes a type of the table links, which makes both halves of its shape", async () => {
    const out = await buildLibrary(join(project, "index.ts"), "all", classes, undefined, ["--values", values]);
    expect(JSON.parse(readFileSync(join(out, "all.tsjni/manifest.json"), "utf8")).values ?? "exact").toBe(values);
  });

  test("tsjni types declares each type of the table as its kind says", async () => {
    await types({ cwd: project, classpath: classes, out: join(project, "types"), values });
    const declarations = readFileSync(join(project, "types/java.d.ts"), "utf8");
    const declared = (index) => new RegExp(`copied: \\[value${index}: (.*)\\];`).exec(declarations)?.[1];
    expect(samples.map(({ type }, index) => [type, declared(index)])).toEqual(
      samples.map((sample) => [sample.type, expect.stringContaining(sample[values])]),
    );
  });
});
