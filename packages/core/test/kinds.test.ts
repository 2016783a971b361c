import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { KINDS } from "../src/12-kinds/table";

const FOLDER = join(__dirname, "../src/12-kinds");
const BRIDGE = join(__dirname, "../../../java-harness/bridge/src/main/java/dev/tsjni/bridge/values");
const names = KINDS.map(({ name }) => name).sort();

test("the table lists every kind in its folder", () => {
  const files = readdirSync(FOLDER).filter((file) => !["table.ts", "registries.ts"].includes(file));
  const named = files.map((file) => file.replace(".ts", "").replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  expect(named.sort()).toEqual(names);
});

test("each kind has one shape in Java, and each shape one kind", () => {
  const shapes = readdirSync(BRIDGE, { recursive: true }).flatMap((file: string) => {
    if (!file.endsWith(".java")) return [];
    const [, first, rest] =
      /^public (?:final )?class (\w)(\w*)Shape /m.exec(readFileSync(join(BRIDGE, file), "utf8")) ?? [];
    return first ? [first.toLowerCase() + rest] : [];
  });
  expect(shapes.sort()).toEqual(names);
});

test("Java can make the shape of each kind", () => {
  const made = readFileSync(join(BRIDGE, "Kinds.java"), "utf8").matchAll(/new (\w)(\w*)Shape\(/g);
  expect([...new Set([...made].map(([, first, rest]) => first.toLowerCase() + rest))].sort()).toEqual(names);
});

test("no two kinds claim one Java type, or one TypeScript type", () => {
  const claims = KINDS.flatMap(({ java, generatedFor }) => [
    ...Object.keys(java.named ?? {}),
    ...Object.keys(generatedFor),
  ]);
  expect(claims.filter((claim, index) => claims.indexOf(claim) !== index)).toEqual([]);
});

test("the manual has every class that the table names", () => {
  const manual = ["values", "json", "async"]
    .map((page) => readFileSync(join(__dirname, `../../../docs/${page}.md`), "utf8"))
    .join("");
  const classes = KINDS.flatMap(({ java, isConvertedByAddon }) =>
    isConvertedByAddon ? [] : Object.keys(java.named ?? {}),
  );
  expect(classes.filter((name) => !new RegExp(`\\b${name.replace(/^.*[.$]/, "")}\\b`).test(manual))).toEqual([]);
});
