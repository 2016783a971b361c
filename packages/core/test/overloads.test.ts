import { Readable } from "node:stream";
import { Typed } from "../src/08-values/typed";
import { Overloads } from "../src/13-outbound/calls/overloads";
import { shapeOf } from "./stand-in/addon";
import { declare } from "./stand-in/classes";
import { instanceOf, typeNamed } from "./stand-in/handles";

declare("app.Color", { constants: ["RED"] });
declare("app.Point", { components: "int x, int y" });
declare("app.Animal");
declare("app.Dog", { supers: ["Animal"] });
declare("app.Puppy", { supers: ["Dog"] });

/** Takes parameter lists with bars between them. */
function overloadsOf(lists: string, hidden = "") {
  const declared = (text, prefix) => (text ? text.split("|").map((list) => `${prefix} void f(${list.trim()})`) : []);
  declare("app.Api", { members: [...declared(lists, "static"), ...declared(hidden, "private static")] });
  const type = typeNamed("app.Api");
  return new Overloads(type, type.members("public"), type.members("inner"));
}

function chosen(lists: string, values: unknown[], hidden?: string) {
  return overloadsOf(lists, hidden).choose(values).overload.member.parameterList();
}

function chooses(rows: [behaviour: string, lists: string, values: unknown[], expected: string][]) {
  test.each(rows)("%s", (_, lists, values, expected) => expect(chosen(lists, values)).toBe(expected));
}

describe("as javac does (JLS 15.12.2)", () => {
  chooses([
    ["a whole number is an int", "byte | short | int | long | double", [1], "int"],
    ["an int widens to the nearest type", "long | float | double", [1], "long"],
    ["an int widens to float before double", "float | double", [1], "float"],
    ["a fraction is a double", "int | float | double", [1.5], "double"],
    ["a whole number past an int is a double", "int | long | double", [2 ** 31], "double"],
    ["the least int is an int", "int | double", [-(2 ** 31)], "int"],
    ["negative zero is a double", "int | double", [-0], "double"],
    ["a bigint is a long", "int | long | double", [1n], "long"],
    ["a long is boxed and not rounded", "float | double | Object", [1n], "Object"],
    ["a bigint past a long is a BigInteger", "long | BigInteger", [2n ** 63n], "BigInteger"],
    ["a boolean is no number", "int | boolean | Object", [true], "boolean"],
    ["a string of one unit is a String", "char | String", ["a"], "String"],
    ["widening comes before boxing", "double | Integer", [1], "double"],
    ["boxing comes before varargs", "Object | int...", [1], "Object"],
    ["an int boxes to Integer alone", "Long | Number | Object", [1], "Number"],
    ["a box is an Object before it is unboxed", "int | Object", [instanceOf("Integer")], "Object"],
    ["a box unboxes and then widens", "short | long | String", [instanceOf("Integer")], "long"],
    ["a handle counts as its class at run time", "Object | Animal | Dog", [instanceOf("Puppy")], "Dog"],
    ["a handle is not cast down", "Object | Dog", [instanceOf("Animal")], "Object"],
    ["null goes to the most specific reference", "int | Object | CharSequence | String", [null], "String"],
    ["undefined is null", "int | Object", [undefined], "Object"],
    ["every parameter counts", "int, long | long, long | double, int", [1, 2n], "int, long"],
    ["a fixed number of parameters beats varargs", "long, long | int...", [1, 2], "long, long"],
    ["the most specific varargs win", "Object... | String...", ["a", "b"], "String..."],
    ["the most specific varargs win with no arguments", "int... | long...", [], "int..."],
    ["a typed value counts as its type", "int | Object", [new Typed(shapeOf("Integer"), 1)], "Object"],
    ["a typed primitive counts as its type", "short | int", [new Typed(shapeOf("short"), 1)], "short"],
    ["a function goes by its parameters", "Runnable | Function | BiFunction", [(a) => a], "Function"],
    ["a function's body is an expression", "Runnable | Callable", [() => 1], "Callable"],
  ]);

  test("an array is passed as the varargs array, and single values are gathered", () => {
    const overloads = overloadsOf("String...");
    expect([[["a"]], ["a"], []].map((values) => overloads.choose(values).spread)).toEqual([false, true, true]);
  });
});

describe("JavaScript's own values", () => {
  chooses([
    ["an array is a List first", "List | String[] | Object", [["a"]], "List"],
    ["an array goes by its elements", "int[] | String[]", [["a"]], "String[]"],
    ["an array goes by its widest element", "int[] | double[]", [[1, 2.5]], "double[]"],
    ["an array of whole numbers is an int[]", "int[] | long[] | double[]", [[1, 2]], "int[]"],
    ["a typed array is its primitive array", "int[] | long[] | Object", [new BigInt64Array(1)], "long[]"],
    ["a Set is a Set", "List | Set", [new Set()], "Set"],
    ["a Map is a Map", "Object | Map", [new Map()], "Map"],
    ["a plain object is a record", "Object | Point", [{ x: 1, y: 2 }], "Point"],
    ["a Date is an Instant before a java.util.Date", "Date | Instant", [new Date(0)], "Instant"],
    ["an Error is a Throwable", "String | Throwable", [new Error()], "Throwable"],
    ["a promise is a future", "Object | CompletableFuture", [Promise.resolve()], "CompletableFuture"],
  ]);
});

describe("conversions that JavaScript cannot spell", () => {
  chooses([
    ["a small number is a byte", "byte | short", [127], "byte"],
    ["a number past a byte is a short", "byte | short", [128], "short"],
    ["a safe integer is a long", "int | long", [2 ** 40], "long"],
    ["a fraction is a float", "long | float", [1.5], "float"],
    ["a whole number is a Long", "Long | String", [1], "Long"],
    ["a string of one unit is a char", "char | int", ["a"], "char"],
    ["a string is an enum's constant", "Color | int", ["RED"], "Color"],
    ["a function may leave out parameters", "BiFunction | String", [(a) => a], "BiFunction"],
    ["an array is a Set", "Set | String", [[1]], "Set"],
    ["they come after boxing", "byte | Object", [1], "Object"],
    ["they come after varargs", "char | String...", ["a"], "String..."],
    ["they apply to varargs too", "byte... | String...", [1, 2], "byte..."],
  ]);
});

describe("last resorts", () => {
  chooses([
    ["text is a date", "LocalDate | int", ["2024-01-02"], "LocalDate"],
    ["text is a path", "Path | int", ["a/b"], "Path"],
    ["an array of texts is one of paths", "Path[] | int[]", [["a/b"]], "Path[]"],
    ["a plain object is an Object", "Object | int", [{}], "Object"],
    ["a stream is one of bytes first", "InputStream | Reader", [Readable.from([])], "InputStream"],
    ["they come after conversions", "Path | Color", ["RED"], "Color"],
  ]);
});

describe("a hidden member", () => {
  test("loses to any public one that fits", () => expect(chosen("byte", [1], "int")).toBe("byte"));
  test("is chosen if no public one fits", () => expect(chosen("String", [1], "int")).toBe("int"));
  test("beats a public last resort", () => expect(chosen("Path", ["a/b"], "String")).toBe("String"));
});

describe("a call that cannot be decided", () => {
  test("lists only the candidates that tie, and says how to pick one", () => {
    expect(() => chosen("int, long | long, int | long, long", [1, 2])).toThrow(
      new TypeError(
        [
          "app.Api.f is ambiguous for (number, number).",
          "  The candidates are:",
          "    static void f(int, long)",
          "    static void f(long, int)",
          '  Pick one with overload(target, "f(int, long)"), or give an argument its type with typed(type, value).',
        ].join("\n"),
      ),
    );
  });

  test.each([
    ["null for unrelated types", "String | Integer", [null], "is ambiguous for (null)"],
    ["varargs of an int and of an Object", "int... | Object...", [1], "is ambiguous for (number)"],
    ["a number past a short", "byte | short", [32768], "has no overload for (number)"],
    ["a longer string for a char", "char | int", ["ab"], "has no overload for (string)"],
    ["null for primitives", "int | boolean", [null], "has no overload for (null)"],
    ["a symbol", "Object | String", [Symbol()], "has no overload for (symbol)"],
    ["too many arguments", "int", [[], instanceOf("Dog")], "has no overload for (array, app.Dog)"],
    ["too long a function", "Runnable | Callable", [(a) => a], "has no overload for (function of 1 parameter)"],
  ])("is refused for %s", (_, lists, values, message) => expect(() => chosen(lists, values)).toThrow(message));

  test("blames the argument if there is one candidate", () => {
    const values = ["a", 1, "b"];
    const { overload, spread } = overloadsOf("String, Integer...").choose(values);
    expect(() => overload.toWires(values, spread, [])).toThrow(
      "app.Api.f(String, Integer...), parameter 2, at [1]: expected int",
    );
  });
});

test("an earlier choice does not decide for other values", () => {
  const overloads = overloadsOf("byte | short | float | char | Color[] | int[]");
  const choice = (value) => overloads.choose([value]).overload.member.parameterList();
  expect([1.5, "a", [1], ["RED"], 1.5].map(choice)).toEqual(["float", "char", "int[]", "Color[]", "float"]);
  const narrow = overloadsOf("byte | short");
  expect([1, 300, 1].map((value) => narrow.choose([value]).overload.member.parameterList())).toEqual([
    "byte",
    "short",
    "byte",
  ]);
});
