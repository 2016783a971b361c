import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { javaHome, javaHosts, mainHosts } from "../support/hosts";
import { execute, outputOf, runJava, tsjni } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";
import { errorsIn, project } from "../types/project";

let [classpath, libraryPath] = [[], ""];
beforeAll(async () => {
  classpath = [await compileJava(join(__dirname, "java")), LOADER_JAR];
  libraryPath = await buildLibrary(join(__dirname, "shop.ts"), "shop", classpath);
});

describe.each(mainHosts)("on $name", (host) => {
  const linesOf = async (...args: string[]) =>
    (await outputOf(runJava(host, args, { classpath, libraryPath }))).trim().split("\n");

  test("an object from TsJni.create behaves as the interface says", async () => {
    expect(await linesOf("shop.Main")).toEqual([
      "own state: 700 1050",
      "default overload: 500",
      "default methods: 700 CHF",
      "generics: 2bc",
      "future: [Line[sku=cup, cents=100]]",
      "peer: 1400",
      "object: rate 2, equals itself: true",
      expect.stringMatching(/^time limit: TypeScriptException .*shop\.Pricing\.spin\(\)/),
      "closed: IllegalStateException This shop.Pricing is closed.",
      "log: [disposed]",
      expect.stringMatching(/^constructor: TypeScriptException .*No such rate\./),
      'arguments: [[{"sku":"tea","cents":250},{"sku":"cup","cents":100}],"5n",null,"a"]',
      expect.stringContaining("no interface: IllegalArgumentException java.lang.String is no interface."),
      expect.stringContaining('implements java.lang.Runnable. Put @javaClass("java.lang.Runnable")'),
    ]);
  });

  test("a stateless one has an instance in each isolate, and close ends them all", async () => {
    const later = "later: ExecutionException java.lang.IllegalStateException: This shop.Meter is closed.";
    expect(await linesOf("-Dtsjni.workers=2", "shop.Main", "workers")).toEqual([
      "isolates: [m0, m1]",
      "instances closed: 2",
      later,
      later,
    ]);
  });
});

test("the build names each class that does not fit its interface", async () => {
  const cwd = temporaryFolder({
    "index.ts": `import { javaClass, javaFunction } from "tsjni";
      @javaClass("shop.Meter") class Misspelt { isolat() {} }
      @javaClass("java.lang.Runnable") class Static { static run() {} }
      @javaClass("java.util.concurrent.Callable", { methods: { cal: {} } }) class Options { call() {} }
      @javaClass("java.lang.constant.ConstantDesc") class Sealed {}
      @javaClass("java.io.Flushable") class First { flush() {} }
      @javaClass("java.io.Flushable") class Second { flush() {} toString() {} }
      javaFunction("shop.Pricing::spin", () => {});`,
  });
  const { stderr } = await tsjni(["build", "index.ts", "--name", "wrong", "--classpath", classpath[0]], { cwd });
  for (const message of [
    'index.ts:2: Misspelt lacks methods of shop.Meter. Add:\n    String isolate(Callable)\n  Is "isolat" meant to be "isolate"?',
    "Static.run must not be static.",
    'has no implemented method "cal".',
    "ConstantDesc is sealed",
    "index.ts:7: java.io.Flushable.flush() already has a handler, at index.ts:6",
    'Implement it with @javaClass("shop.Pricing").',
  ])
    expect(stderr).toContain(message);
});

test("tsc checks a class against its interface, which `types` finds by itself", async () => {
  const classOf = (members: string) => `import { javaClass } from "tsjni";
    type Line = { sku: string; cents: number };
    @javaClass("shop.Pricing", { methods: { constructor: { live: [1] }, spin: { timeout: 1 } } })
    export class Pricing {
      constructor(readonly rate: number) {}
      async cheapest(lines: readonly Line[]) { return lines; }
      doubled() { return this; }
      spin() {}
      ${members}
    }`;
  const [total, apply] = [
    "total(lines: readonly Line[]) { return lines.length; }",
    "apply(lines: readonly Line[]) { return 1n; }",
  ];
  const folder = project({
    "package.json": JSON.stringify({ tsjni: { entry: "right.ts", typesOut: "types", classpath } }),
    "right.ts": classOf(`${total} ${apply} currency() { return "CHF"; }`),
    "lacking.ts": classOf(total),
    "generic.ts": classOf(`${total} apply(lines: string) { return 1n; }`),
    "default.ts": classOf(`${total} ${apply} currency() { return 1; }`),
    "function.ts": 'import { javaFunction } from "tsjni"; javaFunction("shop.Pricing::spin", () => {});',
  });
  await outputOf(tsjni(["types"], { cwd: folder }));
  expect(errorsIn(folder)).toEqual({
    "lacking.ts": expect.stringContaining("'apply' is missing"),
    "generic.ts": expect.stringContaining("apply"),
    "default.ts": expect.stringContaining("currency"),
    "function.ts": expect.stringContaining("shop.Pricing::spin"),
  });
});

test("generate writes an interface with a factory for a class that is tagged so", async () => {
  const cwd = temporaryFolder({
    "index.ts": `import { javaClass } from "tsjni";
      /** Holds values. @javaInterface */
      @javaClass("p.Box")
      export class Box<T> {
        constructor(private readonly values: readonly T[], private readonly name: string = "box") {}
        first(): T { return this.values[0]; }
        async create(): Promise<string> { return this.name; }
      }`,
    "java/Main.java": `public class Main {
        public static void main(String[] arguments) throws Exception {
          try (p.Box<String> box = p.Box.create(java.util.List.of("a"))) {
            System.out.print(p.Box.class.isInterface() + box.first() + box.create$().get());
          }
        }
      }`,
  });
  await outputOf(tsjni(["generate", "index.ts", "--name", "lib", "--out", "java"], { cwd }));
  const flags = ["-Xlint:all", "-Werror", "-cp", LOADER_JAR, "-d", "classes", "java/Main.java", "java/p/Box.java"];
  await outputOf(execute(join(javaHome, "bin/javac"), flags, { cwd }));
  const paths = { classpath: [join(cwd, "classes"), LOADER_JAR] };
  const out = await buildLibrary(join(cwd, "index.ts"), "lib", paths.classpath);
  expect(await outputOf(runJava(javaHosts[0], ["Main"], { ...paths, libraryPath: out }))).toBe("trueabox");
});

test("an object that Java already has follows a reload", async () => {
  const source = (more: string) => `import { javaClass } from "tsjni";
    @javaClass("java.util.function.Supplier")
    export class Greeting { constructor(readonly name) {} get() { return this.name + " " + process.env.NODE_ENV + ${more} }`;
  const cwd = temporaryFolder({
    "index.ts": source('" one"; }'),
    "java/Main.java": `public class Main {
        public static void main(String[] arguments) throws Exception {
          dev.tsjni.TsJni.load("lib");
          var old = dev.tsjni.TsJni.create(java.util.function.Supplier.class, "old");
          Object first = old.get();
          System.out.println(first);
          while (old.get().equals(first)) Thread.sleep(5);
          System.out.println(old.get() + " " + dev.tsjni.TsJni.create(java.util.function.Supplier.class, "new"));
        }
      }`,
  });
  const paths = [await compileJava(join(cwd, "java")), LOADER_JAR];
  const build = () => buildLibrary(join(cwd, "index.ts"), "lib", paths, join(cwd, "dist"), ["--no-check"]);
  const options = { classpath: paths, libraryPath: await build(), env: { NODE_ENV: undefined } };
  let rebuilt: Promise<string>;
  writeFileSync(join(cwd, "index.ts"), source('" two"; } toString() { return this.name; }'));
  const run = runJava(javaHosts[0], ["-Dtsjni.reload", "Main"], { ...options, onOutput: () => (rebuilt ??= build()) });
  expect(await outputOf(run)).toBe("old development one\nold development two new\n");
  await rebuilt;
});
