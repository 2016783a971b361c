import { readFileSync } from "node:fs";
import { join } from "node:path";
import { INTERNAL_IDS, INTERNALS } from "../../packages/core/src/04-runtime/internals/table";
import { BRIDGE, CORE, NATIVE_SOURCES, namesIn, sourcesIn } from "../contracts/sources";
import { ROOT } from "../support/hosts";

const ID = /"((?:node|v8|uv|jdk|glibc|windows|msvc|addon|fast)-[a-z-]+[a-z])"/g;
const probedBy = (where: string) => INTERNAL_IDS.filter((id) => INTERNALS[id].probe === where).sort();
const CELL = { fallback: "", warning: "**Warns.** ", refusal: "**Refused.** " };

test("the manual has the rows of the table, and no others", () => {
  const page = readFileSync(join(ROOT, "docs/internals.md"), "utf8");
  const rows = [...page.matchAll(/^\| `([\w-]+)` +\|(.*)\|$/gm)].map(([, id, cells]) => [
    id,
    ...cells.split("|").map((cell) => cell.trim()),
  ]);
  expect(rows.sort()).toEqual(
    Object.entries(INTERNALS)
      .map(([id, { owner, uses, without, effect }]) => [
        id,
        owner ? `Of ${owner}: ${uses}` : uses,
        CELL[without] + effect,
      ])
      .sort(),
  );
});

test("C++ names each id that the table leaves to it, and none that the table lacks", () => {
  const named = namesIn(sourcesIn(NATIVE_SOURCES), ID);
  expect(probedBy("addon").filter((id) => !named.includes(id))).toEqual([]);
  expect(named.filter((id) => !(id in INTERNALS))).toEqual([]);
});

test("Java has a probe for each id that the table leaves to it, and names none that the table lacks", () => {
  expect(namesIn(sourcesIn(BRIDGE, /Probes\.java$/), /case "([\w-]+)"/g)).toEqual(probedBy("java"));
  expect(namesIn(sourcesIn(BRIDGE), ID).filter((id) => !(id in INTERNALS))).toEqual([]);
});

test("some code asks for each internal that can be done without", () => {
  const asked = namesIn(sourcesIn(CORE) + sourcesIn(BRIDGE), /\b(?:lacks|isSwitchedOff|isOff)\(\s*"([\w-]+)"/g);
  const optional = INTERNAL_IDS.filter((id) => INTERNALS[id].probe !== "addon" && INTERNALS[id].without !== "refusal");
  expect(optional.filter((id) => !asked.includes(id))).toEqual([]);
});
