import { outputOf, tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";
import { compilePrices, HANDLERS } from "./prices";
import { IMPORT, project } from "./project";

let classpath: string[];
beforeAll(async () => {
  classpath = await compilePrices();
});

const binding = (...targets: string[]) =>
  [IMPORT, ...targets.map((target) => `javaFunction("${target}", () => {});`)].join("\n");

test.each([
  ["a class that does not exist", binding("com.shop.Price::quote")],
  ["a misspelt method", binding("com.shop.Prices::qoute")],
  ["an overload that does not exist", binding("com.shop.Prices::format(double)")],
  ["a name that has overloads", binding("com.shop.Prices::format")],
  ["a method that is bound twice", binding("com.shop.Prices::quote", "com.shop.Prices::quote(String, int)")],
  ["a method that is not native", binding("com.shop.Prices::round")],
  ["a malformed target", binding("com.shop.Prices.quote")],
  [
    "top-level code that throws",
    `${IMPORT}\nfunction configure() {\n  throw new RangeError("no rates");\n}\nconfigure();`,
  ],
  ["top-level code that ends the process", "process.exit(0);"],
  ["an import that does not exist", 'import "./missing";'],
])("the build fails on %s", async (_, source) => {
  const { status, stdout, stderr } = await project(classpath, { "src/index.ts": source }).build();
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatchSnapshot();
});

test.each([
  ["natives without a handler", binding("com.shop.Prices::quote", "com.shop.Prices::format(int)")],
  ["a library that binds nothing", "export {};"],
])("the build warns of %s", async (_, source) => {
  const { status, stdout, stderr } = await project(classpath, { "src/index.ts": source }).build();
  expect({ status, stdout }).toEqual({ status: 0, stdout: "Built dist/libshop.so\n" });
  expect(stderr).toMatchSnapshot();
});

test("the build warns that it cannot check without a class path", async () => {
  const cwd = temporaryFolder({ "package.json": "{}", "index.ts": binding("com.shop.Prices::qoute") });
  const { status, stderr } = await tsjni(["build", "index.ts", "--name", "shop"], { cwd });
  expect(status).toBe(0);
  expect(stderr).toContain("Without --classpath, the bindings are checked only when the library is loaded.");
});

test("the build warns when top-level code runs an initialiser that calls a native", async () => {
  const early = `public class Early {
    static { System.loadLibrary("shop"); }
    public static final int RATE = rate();
    static native int rate();
  }`;
  const source = `${binding("Early::rate")}\nimport { importClass } from "tsjni"; console.log(importClass("Early").RATE);`;
  const classes = await compileJava(temporaryFolder({ "Early.java": early }));
  const { status, stderr } = await project([classes], { "src/index.ts": source }).build();
  expect(status).toBe(0);
  expect(stderr).toMatchSnapshot();
});

describe("after the classes have changed", () => {
  let built: ReturnType<typeof project>;
  beforeAll(async () => {
    built = project(classpath, { "src/index.ts": HANDLERS });
    await outputOf(built.build());
  });

  test("the load fails as a new build does, and binds nothing", async () => {
    const changed = await compilePrices("prices-changed");
    const { stderr } = await project(changed, { "src/index.ts": HANDLERS }).build();
    const printed = await outputOf(built.run(["com.shop.Prices"], { classpath: changed }));
    expect(stderr).toMatchSnapshot();
    expect(printed).toContain(stderr);
    expect(printed).toMatch(/\nNothing is bound.\n$/);
  });

  test("the load names a class that is gone", async () => {
    const main = 'class Main { public static void main(String[] args) { System.loadLibrary("shop"); } }';
    const alone = await compileJava(temporaryFolder({ "Main.java": main }));
    const { status, stderr } = await built.run(["Main"], { classpath: [alone] });
    expect(status).toBe(1);
    expect(stderr).toMatch(/UnsatisfiedLinkError.*src\/index\.ts:4: [^\n]*com\.shop\.Prices/s);
  });
});
