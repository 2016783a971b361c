import "reflect-metadata";
import { requireValues } from "../src/02-installation/values-setting";
import { bindingsOn } from "../src/14-api/bindings/binding";
import { javaClass } from "../src/14-api/bindings/java-class";
import { javaFunction } from "../src/14-api/bindings/java-function";
import { toStream } from "../src/14-api/calling/to-stream";
import { JvmBuilder } from "../src/15-host/start/jvm-builder";
import "./stand-in/addon";
import { instanceOf } from "./stand-in/handles";

const WRONG = [
  [{ timout: 1 }, 'A binding has no option "timout". Its options are live, timeout and values.'],
  [{ timeout: -1 }, "timeout is a whole number of milliseconds, or 0 for no limit, but got -1."],
  [{ timeout: 0.5 }, "but got 0.5."],
  [{ timeout: "5s" }, "but got 5s."],
  [{ timeout: 2 ** 31 }, "but got 2147483648."],
  [{ live: 0 }, "live is true, or an array"],
  [{ values: "JSON" }, 'values is "exact" or "json", but got "JSON".'],
];

describe("a binding", () => {
  test.each([{}, { live: true }, { live: [0, 2] }, { timeout: 0 }, { timeout: 5000, values: "json" }])(
    "keeps the options %j",
    (options) => {
      const handler = javaFunction("app.Api::f", () => {}, options);
      expect(bindingsOn(handler).map((binding) => binding.options)).toEqual([options]);
    },
  );

  test.each(WRONG)("refuses %j where it is declared", (options, message) => {
    expect(() => javaFunction("app.Api::f", () => {}, options)).toThrow(message);
    expect(() => javaFunction("app.Api::f", options)).toThrow(message);
  });
});

describe("@javaClass", () => {
  test("keeps the options of each method", () => {
    class Peer {}
    javaClass("app.Api", { methods: { add: { timeout: 100 } } })(Peer);
    expect(bindingsOn(Peer)).toMatchObject([{ asPeer: false, methods: { add: { timeout: 100 } } }]);
  });

  test.each(WRONG)("refuses %j for a method", (options, message) => {
    expect(() => javaClass("app.Api", { methods: { add: options } })).toThrow(message);
  });

  test("refuses a method's option for the whole class", () => {
    expect(() => javaClass("app.Api", { timeout: 1 })).toThrow(
      'no option "timeout". Its options are methods and asPeer.',
    );
  });

  test("says how it is used if it gets no name", () => {
    expect(() => javaClass(class {})).toThrow('@javaClass("pkg.Class")');
  });
});

describe("toStream", () => {
  test("refuses an option that it lacks", () => {
    expect(() => toStream(instanceOf("InputStream"), { end: false })).toThrow(
      'toStream has no option "end". Its options are web and close.',
    );
  });

  test.each([
    ["a java.lang.StringBuilder", instanceOf("StringBuilder")],
    ['the string "a.txt"', "a.txt"],
  ])("refuses %s", (got, value) => {
    expect(() => toStream(value, { web: true, close: false })).toThrow(`or a Writer, but got ${got}.`);
  });
});

describe("a JVM's builder", () => {
  test.each([
    ["option", ["-Xmx1g", "--add-opens=java.base/java.lang=ALL-UNNAMED", "-Dname=two words", "--enable-preview"]],
    ["property", ["tsjni.check", true]],
    ["maven", ["org.example:shop:1.0", "org.example:shop:jar:tests:[1,2)"]],
    ["mavenRepository", ["local", "repository"]],
    ["standIn", ["shop"]],
    ["values", ["json"]],
  ])("takes %s of %j", (method, values) => {
    const builder = new JvmBuilder();
    expect(builder[method](...values)).toBe(builder);
  });

  test.each(["Xmx1g", "", "-cp", "-classpath", "--class-path=a", "-jar", "--add-opens", "--add-modules java.sql"])(
    "refuses the option %j",
    (option) => expect(() => new JvmBuilder().option("-ea", option)).toThrow(`"${option}" is no JVM option.`),
  );

  test.each([
    ["option", ["-XX:+AllowUserSignalHandlers"], "Remove that option."],
    ["javaHome", [undefined], "javaHome must be a string without NUL, but got undefined."],
    ["classpath", [["a.jar"]], "A class path entry must be a string"],
    ["modulePath", ["a\0"], "A module path entry must be a string without NUL"],
    ["property", ["a=b", 1], '"a=b" is no property name.'],
    ["property", ["", 1], '"" is no property name.'],
    ["property", ["a", "b\0"], "must be a string without NUL"],
    ["maven", ["org.example:shop"], "names no Maven artifact. Write group:artifact:version"],
    ["mavenRepository", ["two words", "repository"], "cannot be a Maven repository's id"],
    ["mavenRepository", ["local", ""], "Give a plain URL or a folder."],
    ["standIn", ["shop", "lib/shop"], '"lib/shop" is no library name.'],
    ["values", ["loose"], 'values is "exact" or "json", but got "loose".'],
  ])("refuses %s of %j", (method, values, message) => {
    expect(() => new JvmBuilder()[method](...values)).toThrow(message);
  });
});

test("the values setting is exact or json, and nothing else", () => {
  expect(["exact", "json"].map(requireValues)).toEqual(["exact", "json"]);
  for (const wrong of ["", "Exact", ["json"], null, undefined]) expect(() => requireValues(wrong)).toThrow(TypeError);
});
