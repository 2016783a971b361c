import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts } from "../support/hosts";
import { declarationsIn } from "./java-classes";
import { NATIVE_SOURCES } from "./sources";

/** TypeScript binds the natives of this class, as it binds a user's. */
const BOUND_BY_TYPESCRIPT = /\/Host$/;

/** The rows of the table that C++ is compiled from. A `text` is spelt as `declarationsIn` spells it. */
function readTable() {
  const classes = new Map<string, string>();
  const rows: { id: string; owner: string; text: string; releases: number[] }[] = [];
  let releases = [0, 99];
  for (const line of readFileSync(join(NATIVE_SOURCES, "jni/java_names.inc"), "utf8").split("\n")) {
    if (line === "" || line.startsWith("//")) continue;
    const [, macro, list] = /^JAVA_(\w+)\((.*)\)$/.exec(line);
    const [id, ...parts] = list.replaceAll('"', "").split(", ");
    if (macro === "RELEASES") releases = [id, ...parts].map(Number);
    else if (macro === "CLASS") {
      classes.set(id, parts[0]);
      rows.push({ id, owner: parts[0], text: `CLASS ${parts[0]}`, releases });
    } else {
      const owner = classes.get(parts[0]);
      rows.push({ id, owner, text: `${macro} ${owner}.${parts[1]} ${parts[2]}`, releases });
    }
  }
  return rows;
}

const rows = readTable();

describe.each(javaHosts)("on $name", ({ javaHome }) => {
  const release = Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(join(javaHome, "release"), "utf8"))[1]);
  const expected = rows.filter(({ releases: [first, last] }) => first <= release && release <= last);
  let declared: Set<string>;

  beforeAll(async () => {
    const inJdk = expected.map(({ owner }) => owner).filter((owner) => /^(java|jdk)\//.test(owner));
    declared = new Set((await declarationsIn(javaHome, inJdk)).keys());
  });

  test("the bridge and the JDK have each class and member that C++ names", () => {
    expect(expected.length).toBeGreaterThan(100);
    expect(expected.map(({ text }) => text).filter((text) => !declared.has(text))).toEqual([]);
  });

  test("C++ has a row for each native method of the bridge that TypeScript does not bind", () => {
    const isForCpp = (text: string) => text.startsWith("NATIVE ") && !BOUND_BY_TYPESCRIPT.test(text.split(".")[0]);
    const listed = rows.map(({ text }) => text);
    expect([...declared].filter(isForCpp).sort()).toEqual(listed.filter(isForCpp).sort());
  });
});

describe("the C++ sources", () => {
  const sources = (readdirSync(NATIVE_SOURCES, { recursive: true }) as string[])
    .filter((path) => /\.(cc|h)$/.test(path))
    .map((path) => ({ path, text: readFileSync(join(NATIVE_SOURCES, path), "utf8") }));

  test("spell no class and no descriptor outside the table", () => {
    const spelt = /"(?:L?(?:java|dev)[/.][\w/.$]+;?|\([\w/;[$]*\)[\w/;[$]+)"/g;
    expect(sources.flatMap(({ path, text }) => (text.match(spelt) ?? []).map((each) => `${path}: ${each}`))).toEqual(
      [],
    );
  });

  test("bind each native of the table, and use each other row", () => {
    const code = sources.map(({ text }) => text).join("\n");
    const isOwner = (name: string) => rows.some(({ owner, text }) => owner === name && !text.startsWith("CLASS"));
    const unused = rows.filter(({ id, owner, text }) => {
      if (text.startsWith("CLASS") && isOwner(owner)) return false;
      return !new RegExp(`${text.startsWith("NATIVE") ? "bindNative\\([^;&]*" : ""}names::${id}\\b`).test(code);
    });
    expect(unused.map(({ text }) => text)).toEqual([]);
  });
});
