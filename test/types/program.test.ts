import { cpSync } from "node:fs";
import { join } from "node:path";
import { mainHosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary } from "../support/projects";
import { compileShop, DIALECTS, errorsIn, FIXTURES, generate, project } from "./project";

const NAMES = [
  ...["ArrayList", "HashMap", "LinkedHashMap", "Arrays", "Collections", "EnumSet"].map((name) => `java.util.${name}`),
  ...["Math", "Long", "String", "StringBuilder", "System", "java.io.StringReader", "java.util.function", "shop"],
];

let [folder, classes, library] = ["", "", ""];

beforeAll(async () => {
  classes = await compileShop();
  folder = project();
  cpSync(join(FIXTURES, "program"), folder, { recursive: true });
  [, library] = await Promise.all([
    generate(folder, [classes], NAMES),
    buildLibrary(join(folder, "index.ts"), "shop", [classes]),
  ]);
});

test.each(DIALECTS)("a right program passes strict tsc with %s", (_, options) => {
  expect(errorsIn(folder, { ...options, noImplicitOverride: true, declaration: true })).toEqual({});
});

test.each(mainHosts)("that program gets the values that its types promise, under $name", async (host) => {
  const output = await outputOf(runJava(host, ["shop.Main"], { classpath: [classes], libraryPath: library }));
  expect(output.trim().split("\n")).toEqual([
    "[6, 95, [tea]]",
    "[1.0, aa, k 4 t, 5]",
    "[{SMALL=251}, Line[sku=jam, cents=1, size=LARGE, note=Optional.empty, parts=[]]]",
    "[[t, hidden], 12, 1.5, LARGE]",
    "[10 large small null]",
    "[01.50 1970 2 X]",
    "[null, 12]",
    "[Ada has 1, [tea, 2 jam]]",
    "TypeScript got what its types say.",
  ]);
});
