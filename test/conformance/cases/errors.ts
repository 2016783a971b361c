import assert from "node:assert/strict";
import { importClass, inBackground, JavaException, javaException, javaFunction, release } from "tsjni";
import { assertInstance } from "../assertions";
import { bindings, check, thrownBy } from "../runner";

const Errors = importClass("fixture.Errors");
const IOException = importClass("java.io.IOException");
bindings.push(
  javaFunction("fixture.Errors::viaNative", function viaNative(body) {
    body.run();
  }),
);

@javaException("fixture.Errors$OutOfStock")
class OutOfStock extends Error {}

@javaException("java.lang.IllegalArgumentException")
class BadColour extends Error {}
@javaException("java.lang.UnsupportedOperationException")
class Unsupported extends Error {}
@javaException("java.lang.UnsupportedOperationException")
class NotYet extends Error {}
@javaException("fixture.Errors$Unmakeable")
class Unmakeable extends Error {}

const caughtInJava = (value) =>
  Errors.caught(() => {
    throw value;
  });

check("gives a Java exception as an Error with its class, message, object and cause", () => {
  const error = thrownBy(() => Errors.fail("\u{1F600}\0"));
  for (const type of [Error, JavaException, IOException]) assertInstance(error, type);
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
  assert.match(error.stack, expected);
  assert.doesNotMatch(String(throwable.getStackTrace()), /errors\.ts/);
  assert.match(String(caughtInJava(new Error("own")).getStackTrace()), /errors\.ts:\d+\).*run\(Native Method\)/s);
});

check("maps error classes in both directions", () => {
  class SoldOut extends OutOfStock {}
  const caught = caughtInJava(new SoldOut("gone", { cause: new Error("why") }));
  assert.deepEqual([String(caught), caught.getCause().getMessage()], ["fixture.Errors$OutOfStock: gone", "why"]);
  const error = thrownBy(() => Errors.outOfStock());
  assertInstance(error, OutOfStock);
  assert.equal(error.message, "none left");
});

check("refuses to map an error to what is no exception", () => {
  assert.throws(() => javaException("fixture.Cart")(class extends Error {}), /needs a Throwable class/);
});

check("survives an exception whose getMessage throws", () => {
  assert.equal(thrownBy(() => Errors.unreadable()).className, "fixture.Errors$Unreadable");
});

check("claims a class of the JDK for a mapping only where the application has thrown that very class", () => {
  const parse = () => importClass("java.lang.Integer").parseInt("x");
  const refuse = () => importClass("java.util.UUID").fromString("x");
  for (const body of [parse, refuse]) assertInstance(thrownBy(body), JavaException);
  assertInstance(
    thrownBy(() => Errors.refuse()),
    BadColour,
  );
});

check("gives neither of two errors for the one class that both are mapped to", () => {
  assertInstance(
    thrownBy(() => Errors.unsupported()),
    JavaException,
  );
  for (const error of [new Unsupported("a"), new NotYet("b")]) {
    assert.equal(caughtInJava(error).getClass().getName(), "java.lang.UnsupportedOperationException");
    assert.equal(
      thrownBy(() => Errors.rethrow(caughtInJava(error))),
      error,
    );
  }
});

check("maps an exception that comes through a promise", async () => {
  await assert.rejects(inBackground(Errors).outOfStock(), OutOfStock);
});

check("leaves an exception of Java's as it is, also one without a trace that a promise fails with", async () => {
  for (const shared of [Errors.SHARED, Errors.TRACELESS]) {
    const before = String(shared.getStackTrace());
    assert.equal(
      Errors.caught(() => Errors.rethrow(shared)),
      shared,
    );
    assert.equal(await inBackground(Errors).caughtDirectly(async () => Errors.rethrow(await shared)), shared);
    assert.equal(String(shared.getStackTrace()), before);
  }
});

check("describes an exception whatever its methods do", () => {
  const error = thrownBy(() => Errors.hostile());
  assert.equal(error.message, "Its getMessage() threw java.lang.IllegalStateException.");
  assert.match(error.stack, /^fixture.Errors\$Hostile/);
  let depth = 0;
  for (let cause = error; cause; cause = cause.cause) depth++;
  assert.equal(depth, 101);
  assert.equal(caughtInJava(error), error.javaObject);
});

check("lets an error cross whatever it is, and whatever has been done to Error", () => {
  const { proxy, revoke } = Proxy.revocable(new Error("x"), {});
  revoke();
  const odd = Object.assign(new Error("odd"), {
    stack: "at f (file://host/\0:99999999999:1)\n    at g (file://host/a.ts:1:1)",
  });
  for (const value of [proxy, Symbol("s"), Object.create(null), Object.freeze(new Error("frozen")), odd]) {
    assert.equal(caughtInJava(value).getClass().getSimpleName(), "TypeScriptException");
  }
  const { prepareStackTrace, captureStackTrace } = Error;
  for (const replacement of [() => assert.fail(), (_, sites) => sites]) {
    Object.assign(Error, { prepareStackTrace: replacement, captureStackTrace: undefined });
    let seen: unknown[];
    try {
      seen = [thrownBy(() => Errors.fail("java")).message, caughtInJava(new RangeError("script")).getMessage()];
    } finally {
      Object.assign(Error, { prepareStackTrace, captureStackTrace });
    }
    assert.deepEqual(seen, ["java", "script"]);
  }
});

check("keeps an error whose mapped class cannot be made, and the parts of an AggregateError", () => {
  const caught = caughtInJava(new Unmakeable("mine"));
  assert.deepEqual([caught.getMessage(), caught.getSuppressed()[0].getMessage()], ["mine", "not today"]);
  const all = caughtInJava(new AggregateError([new Error("a"), new Error("b")], "both")).getSuppressed();
  assert.deepEqual(
    [...all].map((each) => each.getMessage()),
    ["a", "b"],
  );
});

check("catches an instance of a subclass of an exception as itself, which is an Error too", () => {
  class Missing extends importClass("java.lang.IllegalStateException") {
    code = 404;
  }
  class Gone extends Missing {}
  const made = new Gone("gone", new IOException("why"));
  const error = thrownBy(() => Errors.rethrow(made));
  assert.equal(error, made);
  for (const type of [Gone, Missing, JavaException, Error, importClass("RuntimeException")])
    assertInstance(error, type);
  assert.deepEqual([error.code, error.message, error.getMessage(), error.cause.message], [404, "gone", "gone", "why"]);
  assert.match(error.stack, /errors\.ts/);
});

check("gives a Java exception the stack of the place where it was caught, however late that is read", () => {
  const limit = Error.stackTraceLimit;
  const catchHere = () => thrownBy(() => Errors.fail("late"));
  const [read, released, frozen, replaced] = [catchHere(), catchHere(), Object.freeze(catchHere()), catchHere()];
  release(released.javaObject);
  replaced.stack = "mine";
  for (const { stack } of [read, released, frozen])
    assert.match(stack, /^java.io.IOException: late\n +at \S*fixture.Errors.fail\(.*catchHere/s);
  assert.deepEqual([replaced.stack, Error.stackTraceLimit], ["mine", limit]);
});

check("gives each throw from one place its own message and its own callers", () => {
  const fail = (message) => {
    throw new Error(message);
  };
  const first = (message) => [fail(message)];
  const second = (message) => [fail(message)];
  for (const [index, caller] of [first, second, first].entries()) {
    const thrown = Errors.caught(() => caller(`No. ${index}`));
    assert.equal(thrown.getMessage(), `No. ${index}`);
    assert.equal(thrown.getStackTrace()[1].getMethodName(), caller.name);
  }
});
