import assert from "node:assert/strict";
import { importClass, JavaException, javaException, javaFunction } from "tsjni";
import { bindings, check } from "../runner";

const Errors = importClass("fixture.Errors");
const IOException = importClass("java.io.IOException");
bindings.push(
  javaFunction("fixture.Errors::viaNative", function viaNative(body) {
    body.run();
  }),
);

@javaException("fixture.Errors$OutOfStock")
class OutOfStock extends Error {}

function thrownBy(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
  assert.fail("Nothing was thrown.");
}

const caughtInJava = (value) =>
  Errors.caught(() => {
    throw value;
  });

check("gives a Java exception as an Error with its class, message, object and cause", () => {
  const error = thrownBy(() => Errors.fail("\u{1F600}\0"));
  assert.ok(error instanceof Error && error instanceof JavaException && error instanceof IOException);
  assert.deepEqual(
    [error.className, error.name, error.message],
    ["java.io.IOException", "java.io.IOException", "\u{1F600}\0"],
  );
  assert.equal(error.javaObject, Errors.latest);
  assert.equal(error.cause.className, "java.lang.ArithmeticException");
  assert.equal(
    thrownBy(() => Errors.rethrow(error)),
    error,
  );
});

check("lets a Java exception cross TypeScript as the same Throwable", () => {
  assert.equal(
    Errors.caught(() => Errors.fail("x")),
    Errors.latest,
  );
  const made = new IOException("made here");
  assert.equal(caughtInJava(made), made);
});

check("lets a TypeScript error cross Java as the same value", () => {
  for (const value of [new RangeError("mine"), "text", null, undefined, { code: 1 }]) {
    assert.equal(
      thrownBy(() =>
        Errors.viaNative(() => {
          throw value;
        }),
      ),
      value,
    );
  }
  const error = new Error("twice");
  assert.equal(caughtInJava(error), caughtInJava(error));
});

check("makes a readable exception of whatever is thrown", () => {
  const hostile = new Error("x");
  Object.defineProperty(hostile, "message", { get: () => assert.fail() });
  const texts = [new TypeError("bad"), "text", null, { code: 1 }, hostile].map((value) => String(caughtInJava(value)));
  const expected = ["TypeError: bad", "text", "null", "{ code: 1 }", "a value that cannot be shown"];
  assert.deepEqual(
    texts,
    expected.map((text) => `dev.tsjni.TypeScriptException: ${text}`),
  );
});

check("keeps causes in both languages, even in a ring", () => {
  const inner = thrownBy(() => Errors.fail("inner"));
  const caught = caughtInJava(new Error("outer", { cause: new Error("middle", { cause: inner }) }));
  assert.equal(caught.getCause().getMessage(), "middle");
  assert.equal(caught.getCause().getCause(), inner.javaObject);
  const ring = new Error("a");
  ring.cause = new Error("b", { cause: ring });
  assert.equal(caughtInJava(ring).getCause().getMessage(), "b");
});

check("shows both languages in one trace, in call order", () => {
  function innermost() {
    Errors.fail("deep");
  }
  function outermost() {
    return [Errors.caught(innermost), thrownBy(() => Errors.rethrow(Errors.latest))];
  }
  const [throwable, error] = outermost();
  const expected =
    /Errors\.fail\(Errors\.java:\d+\).*innermost\(\S*errors\.ts:\d+\).*run\(Native Method\).*viaNative\(\S*errors\.ts:\d+\).*Errors\.viaNative\(Native Method\).*Errors\.caught\(Errors\.java:\d+\).*outermost\(\S*errors\.ts:\d+\)/s;
  assert.match(String(throwable.getStackTrace()), expected);
  assert.match(error.stack, expected);
});

check("maps error classes in both directions", () => {
  class SoldOut extends OutOfStock {}
  const caught = caughtInJava(new SoldOut("gone", { cause: new Error("why") }));
  assert.deepEqual([String(caught), caught.getCause().getMessage()], ["fixture.Errors$OutOfStock: gone", "why"]);
  const error = thrownBy(() => Errors.outOfStock());
  assert.ok(error instanceof OutOfStock);
  assert.equal(error.message, "none left");
});

check("refuses to map an error to what is no exception", () => {
  assert.throws(() => javaException("fixture.Cart")(class extends Error {}), /needs a Throwable class/);
});

check("survives an exception whose getMessage throws", () => {
  assert.equal(thrownBy(() => Errors.unreadable()).className, "fixture.Errors$Unreadable");
});
