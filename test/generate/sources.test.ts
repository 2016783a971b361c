import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../support/hosts";
import { execute, outputOf, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { compileStrictly } from "./strict-java";

const IMPORT = 'import { type AsJava, type Int, javaClass, javaFunction } from "tsjni";';
const ARGUMENTS = ["index.ts", "--name", "lib", "--out", "out"];

async function failureOf(files: Record<string, string>, args = ARGUMENTS) {
  const cwd = temporaryFolder(files);
  const { status, stderr } = await tsjni(["generate", ...args], { cwd });
  expect({ status, stderr }).toMatchObject({ status: 1 });
  expect(readdirSync(cwd)).not.toContain("out");
  return stderr.replaceAll(cwd, "<project>");
}

test("reports every type that Java cannot express, with its line and the fix", async () => {
  const source = `${IMPORT}
    import type { Gone } from "absent-package";
    class Plain { x = 1 }
    @javaClass("p.Peer") class Peer { run(): void {} }
    @javaClass("p.Bounded", { asPeer: true }) class Bounded<T extends string> { run(value: T): void {} }
    interface Active { run(): void; nothing: undefined }
    type Twins = { kind: "a"; x: Int } | { kind: "a"; y: string };
    type Letter = "a" | "b";
    @javaClass("p.Types") class Types {
      union(value: string | number): void {}
      untagged(): { a: Int } | { b: Int } { throw 0 }
      twins(value: Twins): void {}
      tuple(): [string, Int] { throw 0 }
      symbol(value: symbol): void {}
      object(value: object): void {}
      pattern(value: RegExp): void {}
      dictionary(value: Record<string, Int>): void {}
      generator(value: AsyncGenerator<Int>): void {}
      lambda(value: (text: string) => void): void {}
      liveArgument(): (items: string[]) => void { throw 0 }
      plain(value: Plain): void {}
      peer(): Peer { throw 0 }
      peerClass(): typeof Peer { throw 0 }
      bounded(value: Bounded<Letter>): void {}
      arrayBound<T extends Uint8Array>(value: T): void {}
      computed<T>(value: keyof T): void {}
      active(value: Active): void {}
      missing(value: Gone): void {}
      untyped(value): void {}
      rest(...values: string[]): void {}
      wrongBase(value: AsJava<number, "long">): void {}
      wrongName(value: AsJava<string, "String; class X">): void {}
      erased(value: string[]): void;
      erased(value: Int[]): void;
      erased(value: unknown): void {}
    }`;
  expect(await failureOf({ "index.ts": source })).toMatchSnapshot();
});

test("reports every binding that cannot be written, with its line and the fix", async () => {
  const source = `${IMPORT}
    import "./misspelt";
    import type { Item as Other } from "./other";
    interface Item { name: string }
    declare const chosen: string;
    declare function overloaded(value: string): void;
    declare function overloaded(value: Int): void;
    javaFunction(chosen, () => {});
    javaFunction("no separator", () => {});
    javaFunction("p.A::default", () => {});
    javaFunction("p.A::notify", () => {});
    javaFunction("p.A::twice", () => {});
    javaFunction("p.A::twice", (value: Int) => {});
    javaFunction("p.A::differs(long)", (value: string) => {});
    javaFunction("p.A::arity(int, int)", (value: Int) => {});
    javaFunction("p.A::overloaded", overloaded);
    javaFunction("p.A::items", (first: Item, second: Other) => {});
    javaFunction("p.Outer$Inner::run", () => {});
    javaFunction("p.int.A::run", () => {});
    @javaClass("../../Escape") class Escape { run(): void {} }
    @javaClass("Bare", { asPeer: true }) class Bare { run(): void {} }
    @javaClass("Bare") class Again { run(): void {} }
    javaFunction("p.A::bare", (value: Bare) => {});
    class Holder { @javaFunction("p.A::instance") instance(): void {} }
    javaClass("p.Called")(Holder);`;
  const other = "export interface Item { id: string }";
  expect(await failureOf({ "index.ts": source, "other.ts": other })).toMatchSnapshot();
});

test.each([
  [
    "a type that grows without end",
    { "index.ts": `${IMPORT}\ntype Nest = Nest[];\njavaFunction("A::run", (nest: Nest) => {});` },
  ],
  ["a syntax error", { "index.ts": `${IMPORT}\nconst = 1;` }],
  [
    "an entry without bindings",
    { "index.ts": 'function javaFunction(...all: unknown[]) {}\njavaFunction("A::run", () => {});' },
  ],
  ["a tsconfig.json whose base is missing", { "index.ts": IMPORT, "tsconfig.json": '{ "extends": "./base.json" }' }],
])("explains %s", async (_, files) => {
  expect(await failureOf(files)).toMatchSnapshot();
});

test.each([
  ["no entry", []],
  ["an entry that is no file", ["absent.ts"]],
  ["no name", ["index.ts"]],
  ["no output folder", ["index.ts", "--name", "lib"]],
  ["unknown annotations", [...ARGUMENTS, "--annotations", "lombok"]],
])("says what to do about %s", async (_, args) => {
  expect(await failureOf({ "index.ts": "" }, args)).toMatchSnapshot();
});

test("generate() reads experimental decorators and loose settings, and runs none of the code", async () => {
  const cwd = temporaryFolder({
    "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true, "strict": false, "lib": ["ES2022"] } }',
    "api.ts": 'export { javaClass as bound, javaFunction } from "tsjni";',
    "index.ts": `import { bound, javaFunction } from "./api";
      process.exit(3);
      type Tagged = { kind: "item"; item: Item } | { kind: "none" };
      interface Item { name: string }
      @bound("Legacy") export class Legacy {
        @javaFunction("class Legacy { static native char first(String text); }") static initial(text: string) { return text[0]; }
        find(id: number | null): Tagged { throw id }
        async close(): Promise<void> {}
      }`,
  });
  const script = `require(${JSON.stringify(join(DIST, "cli.cjs"))})
    .generate({ entry: "index.ts", name: "lib", out: "out" })
    .then((result) => console.log(JSON.stringify(result)))`;
  const result = JSON.parse(await outputOf(execute(process.execPath, ["-e", script], { cwd })));

  const files = ["Item", "Legacy", "Tagged"].map((name) => join(cwd, `out/${name}.java`));
  expect(result).toEqual({ files, removed: [], warnings: [] });
  expect(readFileSync(files[1], "utf8")).toMatchSnapshot();
  expect(readdirSync(await compileStrictly([join(cwd, "out")]))).toContain("Tagged$Item_.class");
});
