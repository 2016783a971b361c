import "reflect-metadata";
import { parseTarget } from "../src/03-signatures/target";
import { counter, oncePerRuntime, perRuntime } from "../src/04-runtime/per-runtime";
import { commonValues, currentLibrary, libraries } from "../src/09-library/libraries";
import { Library, perLibrary } from "../src/09-library/library";
import { link } from "../src/14-api/bindings/link";
import { natives } from "./stand-in/addon";
import { declare } from "./stand-in/classes";

describe("the runtime's state", () => {
  test("is made once, at its first use, and apart for each declaration", () => {
    const create = jest.fn(() => ({}));
    const [one, other] = [perRuntime(create), perRuntime(create)];
    expect(create).not.toHaveBeenCalled();
    expect(one()).toBe(one());
    expect(one()).not.toBe(other());
    expect(create).toHaveBeenCalledTimes(2);
  });

  test("is made again if making it has failed", () => {
    const create = jest.fn(() => ["made"]);
    create.mockImplementationOnce(() => {
      throw new Error("Too early.");
    });
    const part = perRuntime(create);
    expect(part).toThrow("Too early.");
    expect(part()).toEqual(["made"]);
  });

  test("counts apart for each counter", () => {
    const [one, other] = [counter(), counter(10)];
    expect([one(), other(), one()]).toEqual([1, 11, 2]);
  });

  test("has a step taken once, even if that fails", () => {
    const step = jest.fn((message) => {
      throw new Error(message);
    });
    const once = oncePerRuntime(step);
    expect(() => once("first")).toThrow("first");
    once("second");
    expect(step.mock.calls).toEqual([["first"]]);
  });
});

test("each library has its own state, which calls under way still find after it is closed", () => {
  const stateOf = perLibrary(({ directory }) => [directory]);
  const [one, other] = [new Library("/one"), new Library("/other")];
  stateOf(one).push("used");
  one.close();
  expect([stateOf(one), stateOf(other)]).toEqual([["/one", "used"], ["/other"]]);
});

describe("closing a library", () => {
  function open(directory: string, values = "exact") {
    const library = Object.assign(new Library(directory), { values });
    libraries().add(library);
    return library;
  }

  function bindIn(library: Library) {
    const target = parseTarget("app.Api::f");
    link([{ kind: "function", library, capture: {}, target, options: {}, handler: () => () => {} }], []);
    return natives.at(-1);
  }

  beforeEach(() => void declare("app.Api", { members: ["static native void f()"] }));

  afterEach(() => {
    for (const library of [...libraries().open]) library.close();
  });

  test("undoes its entries once, the latest first", () => {
    const [library, undone] = [new Library("/one"), []];
    for (const name of ["first", "second"]) library.whenClosed(() => undone.push(name));
    library.close();
    library.close();
    expect(undone).toEqual(["second", "first"]);
  });

  test("takes it, and no other, from those that are open", () => {
    const [kept, closed] = [open("/kept", "json"), open("/closed")];
    expect(commonValues()).toBeUndefined();
    closed.close();
    closed.close();
    expect(libraries().open.map(({ directory }) => directory)).toEqual(["/kept"]);
    expect(currentLibrary()).toBe(kept);
    expect(commonValues()).toBe("json");
  });

  test("unbinds its natives, and frees them for another library", () => {
    const [first, second] = [open("/first"), open("/second")];
    const native = bindIn(first);
    expect(() => bindIn(second)).toThrow("app.Api.f() already has a handler");
    first.close();
    expect([native.refusal, first.natives.size]).toEqual(["The TypeScript library of this method was unloaded.", 0]);
    expect(bindIn(second)).not.toBe(native);
  });

  test("leaves a native to the later copy that has replaced it", () => {
    const [earlier, later] = [open("/shop"), open("/shop")];
    const [replaced, successor] = [bindIn(earlier), bindIn(later)];
    earlier.close();
    expect(natives[replaced.successor]).toBe(successor);
    expect(successor.refusal).toBeUndefined();
    expect(() => bindIn(open("/other"))).toThrow("already has a handler");
  });
});
