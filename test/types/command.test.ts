import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { DIST, javaHosts } from "../support/hosts";
import { tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";
import { compileShop, errorsIn, FIXTURES, generate, project } from "./project";

const { types } = require(join(DIST, "cli.cjs"));

/** A project that compiles only if each expression has just the type beside it. */
function projectExpecting(declarations: string, expected: Record<string, string>): string {
  const checks = Object.entries(expected).map(([expression, type]) => `exactly<${type}>()(${expression});`);
  const head = 'import { importClass, javaFunction } from "tsjni";\nimport { exactly } from "./exact.js";';
  const folder = project({ "use.ts": [head, declarations, ...checks].join("\n") });
  cpSync(join(FIXTURES, "program/exact.ts"), join(folder, "exact.ts"));
  return folder;
}

describe.each(javaHosts)("nullability, read by $name,", ({ javaHome }) => {
  const declarations = `import type { shop } from "./types/java.js";
    declare const notes: shop.Notes, marked: shop.Notes$Marked;`;
  const annotated = {
    "notes.jspecify()": "string | null",
    "notes.jspecifyNonNull()": "string",
    "notes.jetbrains()": "string | null",
    "notes.jetbrainsNotNull()": "string",
    "notes.elements()!.get(0)": "string | null",
    "notes.inner()": "shop.Shelf$Cursor<string> | null",
    "marked.plain()": "string",
  };
  let classes = "";
  beforeAll(async () => {
    classes = await compileShop();
  });

  test("follows the annotations, and is not null without one", async () => {
    const folder = projectExpecting(declarations, {
      ...annotated,
      "notes.plain()": "string",
      "notes.plainList().get(0)": "string",
      "notes.array()?.[0]": "string | undefined",
    });
    await generate(folder, [classes], ["shop.Notes"], javaHome);
    expect(errorsIn(folder, { skipLibCheck: true })).toEqual({});
  });

  test("is nullable without an annotation when the option says so", async () => {
    const handler =
      'javaFunction("shop.Prices::addTo", (names) => exactly<readonly (string | null)[] | null>()(names));';
    const folder = projectExpecting(declarations + handler, {
      ...annotated,
      "notes.plain()": "string | null",
      "notes.plainList()!.get(0)": "string | null",
    });
    await generate(folder, [classes], ["--nullable", "shop.Notes"], javaHome);
    expect(errorsIn(folder)).toEqual({});
  });
});

describe("awkward classes", () => {
  const trace = join(temporaryFolder(), "initialised");
  const sources = {
    "Map.java": `public class Map<Set extends Comparable<? super Set>, string> {
      static {
        try { new java.io.File(${JSON.stringify(trace)}).createNewFile(); } catch (java.io.IOException e) {}
        if (true) throw new IllegalStateException();
      }
      public class Inner<U extends Set> { public class Innermost { public java.util.Map<Set, U> both; } }
      public record Node<T>(T value, java.util.List<? extends Node<T>> children, int __proto__) {}
      public interface Again { Again again(Again again); }
      public static int prototype, name;
      public native <A extends B, B extends Number & Comparable<B>> Again in(A function, B[][] arguments, Node<?> var);
      public native Map<Set, string>.Inner<Set>.Innermost constructor(java.util.Set<? super Set> with);
      public static native void NAME_TO_REPLACE_();
      Object local = new Object() { native void lost(); };
    }`,
    "in/function/Uber.java": `package in.function;
      public class Uber extends gone.Base {
        public native gone.Part part(java.util.List<gone.Part> parts, int count);
        public long größe() { return 1; }
      }`,
    "gone/Base.java": "package gone; public class Base {}",
    "gone/Part.java": "package gone; public class Part {}",
  };
  const hostile = 'a"\\`{$x}*/\n-- <b';
  let [folder, warnings] = ["", [] as string[]];

  beforeAll(async () => {
    const classes = await compileJava(temporaryFolder(sources));
    rmSync(join(classes, "gone"), { recursive: true });
    const bytes = readFileSync(join(classes, "Map.class"));
    bytes.write(hostile, bytes.indexOf("NAME_TO_REPLACE_"));
    writeFileSync(join(classes, "Map.class"), bytes);
    writeFileSync(join(classes, "Damaged.class"), bytes.subarray(0, 40));
    folder = projectExpecting(
      `import type { Map as Awkward, in_ } from "./types/java.js";
      declare const uber: in_.function.Uber, map: Awkward<string, number>;
      const Inner = importClass("Map").Inner;
      javaFunction("in.function.Uber::part", (self, parts, count) => exactly<number>()(count) + parts[0].anything);
      uber.inherited().anything;`,
      {
        "uber.größe()": "bigint",
        "new Inner.Innermost(new Inner<string, number, string>(map)).both.get(1)": "string",
        [`importClass("Map")[${JSON.stringify(hostile)}]()`]: "void",
      },
    );
    ({ warnings } = await types({ cwd: folder, classpath: [classes, "absent.jar"], out: "types" }));
  });

  test("pass strict tsc: inner classes of generic ones, bounds, wildcards, records and any name", () => {
    expect(errorsIn(folder)).toEqual({});
  });

  test("are read without running an initialiser", () => {
    expect(readdirSync(join(folder, "types"))).toContain("java.d.ts");
    expect(readdirSync(dirname(trace))).not.toContain(basename(trace));
  });

  test("get a warning for each thing that cannot be typed", () => {
    expect(warnings).toEqual([
      `The class path entry ${join(folder, "absent.jar")} does not exist.`,
      "in.function.Uber refers to gone.Base, which is not on the class path. It is typed as any.",
      "in.function.Uber refers to gone.Part, which is not on the class path. It is typed as any.",
      "Damaged is left out: it is a local or anonymous class, or its file is damaged.",
      "Map$1 is left out: it is a local or anonymous class, or its file is damaged.",
    ]);
  });
});

describe("the command", () => {
  test("takes its defaults from package.json, drops stale classes and leaves other files alone", async () => {
    const configuration = { tsjni: { typesOut: "types", types: ["java.util.zip.Adler32"] } };
    const folder = temporaryFolder({ "package.json": JSON.stringify(configuration), "types/mine.d.ts": "" });
    const file = join(folder, "types/java.d.ts");
    expect(await tsjni(["types"], { cwd: folder })).toMatchObject({ status: 0, stdout: "Wrote types/java.d.ts\n" });
    expect(readFileSync(file, "utf8")).toContain("Adler32");

    await types({ cwd: folder, names: ["Runnable"] });
    expect(readFileSync(file, "utf8")).not.toContain("Adler32");
    expect(readdirSync(join(folder, "types"))).toEqual(["java.d.ts", "mine.d.ts"]);

    const { mtimeMs } = statSync(file);
    await types({ cwd: folder, names: ["Runnable"] });
    expect(statSync(file).mtimeMs).toBe(mtimeMs);
  });

  test.each([
    ["a java.d.ts that it did not write", ["--out", ".", "Runnable"], "tsjni types did not write it"],
    ["an unknown name", ["--out", "out", "java.utl"], 'There is no public class, package or JDK module "java.utl"'],
    ["a class path without natives", ["--out", "out", "--classpath", "."], "No class on the class path has a native"],
    ["a damaged jar", ["--out", "out", "--classpath", "bad.jar", "Runnable"], "bad.jar"],
    ["a missing --out", ["Runnable"], "--out FOLDER"],
  ])("refuses %s, and writes nothing", async (_, args, message) => {
    const folder = temporaryFolder({ "java.d.ts": "mine", "bad.jar": "no zip" });
    const { status, stderr } = await tsjni(["types", ...args], { cwd: folder });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(readdirSync(folder)).toEqual(["bad.jar", "java.d.ts"]);
    expect(readFileSync(join(folder, "java.d.ts"), "utf8")).toBe("mine");
  });
});
