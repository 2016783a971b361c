import { Mode } from "../src/06-jni/addon/wire";
import { Library } from "../src/09-library/library";
import { bindPlan } from "../src/11-inbound/plan";
import { requireParameterTypes } from "../src/14-api/bindings/parameter-types";
import { planOf } from "../src/14-api/bindings/plan-of";
import { natives, shapeOf } from "./stand-in/addon";
import { declare } from "./stand-in/classes";
import { instanceOf, typeNamed } from "./stand-in/handles";
import { packetOf } from "./stand-in/packets";

declare("app.Point", { components: "int x, int y" });
declare("app.Color", { constants: ["RED"] });

function plan(method: string, options = {}, library = new Library()) {
  declare("app.Api", { members: [`native ${method}`] });
  return planOf({ library }, typeNamed("app.Api").members("declared")[0], () => {}, options);
}

/** What C++ is given. */
const bound = (...values) => natives[bindPlan(plan(...values))];

function loadedWith(options) {
  const library = new Library();
  Object.assign(library.tenure.options, options);
  return library;
}

describe("modes", () => {
  test("a static native has no receiver, and a primitive's mode is its code", () => {
    expect(bound("static long f(boolean, byte, char, short, int, long, float, double)")).toMatchObject({
      method: "app.Api.f(ZBCSIJFD)J",
      modes: `${Mode.none}ZBCSIJFD`,
      shapes: [],
      result: "J",
    });
  });

  test("a receiver is always live", () => {
    expect(bound("void f()")).toMatchObject({ modes: Mode.handle, result: "V" });
  });

  test.each([
    ["String", "string", "string"],
    ["Integer", "value", "value"],
    ["StringBuilder", "value", "value"],
    ["Object", "taggedValue", "taggedScalar"],
    ["byte[]", "bytes", "taggedScalar"],
    ["List<String>", "packet", "value"],
    ["Point", "packet", "value"],
    ["Instant", "packet", "value"],
  ])("%s is handed over as %s, and if it is live as %s", (type, usual, live) => {
    const modes = [false, true].map((live) => bound(`static void f(${type})`, { live }).modes);
    expect(modes).toEqual([Mode.none + Mode[usual], Mode.none + Mode[live]]);
  });

  test.each(["LocalDate", "Duration", "Object"])("%s is copied only under json", (type) => {
    const isCopied = (values) => bound(`static void f(${type})`, { values }).modes[1] === Mode.packet;
    expect([isCopied("exact"), isCopied("json")]).toEqual([false, true]);
  });
});

describe("packets", () => {
  const METHOD = "Point f(List<Long> ids, int count, Point at, Map<String, Point> named)";
  const ids = (types, values?) => types.map((type) => shapeOf(type, values).id);

  test("each has the shape of its generic type, in order", () => {
    expect(bound(METHOD)).toMatchObject({ shapes: ids(["List<Long>", "Point", "Map<String, Point>"]), result: "L" });
  });

  test("a live parameter has none, and its index does not count the receiver", () => {
    expect(bound(METHOD, { live: [0, 3] })).toMatchObject({
      modes: `${Mode.handle}${Mode.value}I${Mode.packet}${Mode.value}`,
      shapes: ids(["Point"]),
    });
  });

  test.each([4, -1, 0.5])("the live index %d is refused", (index) => {
    expect(() => plan(METHOD, { live: [0, index] })).toThrow(
      `app.Api.f(List, int, Point, Map) has no parameter of index ${index} to keep live. They count from 0.`,
    );
  });

  test("they follow the library's values, unless the binding has its own", () => {
    const library = Object.assign(new Library(), { values: "json" });
    expect(bound("void f(Point)", {}, library).shapes).toEqual(ids(["Point"], "json"));
    expect(bound("void f(Point)", { values: "exact" }, library).shapes).toEqual(ids(["Point"], "exact"));
  });

  test("an argument arrives by its generic type, and a live one as its handle", () => {
    const [copied, live] = plan("void f(List<Long>, List<Long>)", { live: [1] }).parameters;
    const list = instanceOf("ArrayList");
    expect(copied.arrive(packetOf("List<Long>", [1]))).toEqual([1n]);
    expect(live.arrive(list)).toBe(list);
  });
});

describe("time limits", () => {
  test.each([
    [undefined, 3000],
    [100, 100],
    [0, 0],
  ])("a binding's timeout of %p under a setting of 3000 gives %i", (timeout, expected) => {
    expect(bound("void f()", { timeout }, loadedWith({ timeout: 3000 })).timeout).toBe(expected);
  });

  test("a native keeps those of its own load", () => {
    const earlier = plan("void f()", {}, loadedWith({ timeout: 1, maxWait: 2 }));
    loadedWith({ timeout: 3, maxWait: 4 });
    expect(natives[bindPlan(earlier)]).toMatchObject({ timeout: 1, maxWait: 2, outwaitsDeadlock: false });
  });

  test("maxWait never refuses a close()", () => {
    expect(bound("void close()", {}, loadedWith({ maxWait: 2 })).maxWait).toBe(0);
  });
});

describe("the parameter types that the compiler has recorded", () => {
  class Own {}

  test.each([
    ["long", {}, BigInt, Number],
    ["long", { values: "json" }, Number, BigInt],
    ["long", { values: "json", live: true }, BigInt, Number],
    ["char", {}, String, Number],
    ["Boolean", {}, Boolean, String],
    ["Color", {}, String, Number],
    ["int[]", {}, Int32Array, Array],
    ["List<String>", {}, Array, Set],
    ["Set<String>", {}, Set, Array],
    ["Set<String>", { values: "json" }, Array, Set],
    ["Instant", {}, Date, String],
    ["Instant", { values: "json" }, String, Date],
  ])("%s under %j is %p and not %p", (type, options, right, wrong) => {
    const made = plan(`static void f(${type} first)`, options);
    for (const recorded of [[right], [Object], [Own], [undefined], [], undefined])
      requireParameterTypes(made, recorded);
    expect(() => requireParameterTypes(made, [wrong])).toThrow(
      `parameter 1 (first) arrives as ${right.name}, but the handler declares ${wrong.name}.`,
    );
  });

  test("may not be more than Java's", () => {
    expect(() => requireParameterTypes(plan("static void f(int count)"), [Number, Number])).toThrow(
      "The handler takes (Number, Number), but Java declares static void f(int count).",
    );
  });

  test("start with the receiver for an instance native", () => {
    requireParameterTypes(plan("void f(int count)"), [Object, Number]);
    expect(() => requireParameterTypes(plan("void f(int count)"), [Number])).toThrow("The Java object comes first.");
  });
});
