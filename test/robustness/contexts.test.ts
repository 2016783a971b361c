import { hosts } from "../support/hosts";
import { linesOf, WAYS } from "./scenarios";

describe.each(hosts)("on $name", (host) => {
  test.each(["overlapping", "overlappingWithHooks"])(
    "calls that wait in blocking keep their stores and async ids, and go on in any order: %s",
    async (name) => {
      expect(await linesOf(host, `Contexts.${name}`)).toEqual(
        WAYS.map((way) => expect.stringMatching(String.raw`^${way}: \[nobody, alice (\d+)=\1, nobody, bob (\d+)=\2]$`)),
      );
    },
  );

  test("no store is left after enterWith or a timeout", async () => {
    expect(await linesOf(host, "Contexts.leftovers")).toEqual(Array(5).fill("nobody"));
  });

  test("a re-entry has the outer call's store, also after a stop inside it", async () => {
    expect(await linesOf(host, "Contexts.reentry")).toEqual([...Array(3).fill("alice,alice,alice"), "nobody"]);
  });

  test("a call's signal stays its own across blocking", async () => {
    expect(await linesOf(host, "Contexts.signals")).toEqual([
      "signal 1 before, signal 1 after",
      "signal 2 before, signal 2 after",
    ]);
  });

  test("a store survives the collections that run while other threads are parked", async () => {
    expect(await linesOf(host, "Contexts.collections")).toEqual(["[]"]);
  });

  test("a native callback inside a handler runs no ticks, and disturbs no context", async () => {
    expect(await linesOf(host, "Contexts.nativeCallbacks")).toEqual([
      "end of handler, tick, microtask",
      ...WAYS.map(() => "alice"),
    ]);
  });

  test("a reaction that blocks does not hold up the ones queued behind it", async () => {
    expect(await linesOf(host, "Contexts.queuedBehind")).toEqual(["released", "released"]);
  });

  test("Java code after an await finds its own caller's thread locals or none, never another's", async () => {
    expect(await linesOf(host, "Locals.withoutHooks")).toEqual(["[null, unchanged]", "alice", "null"]);
  });

  test("a hook carries the caller's context to all Java code that its call runs", async () => {
    expect(await linesOf(host, "Locals.withHooks")).toEqual([
      "[alice, unchanged]",
      ...WAYS.map((way) => `${way} ${way}`),
      "alice",
      "[carol, carol]",
      "null",
    ]);
  });

  test("a hook that throws fails the call that it was for, and loading again replaces it", async () => {
    const failure = (step) => `java.lang.IllegalArgumentException: ${step}`;
    expect(await linesOf(host, "Locals.failingHooks")).toEqual([
      ...[failure("capture"), failure("capture"), "restore", failure("restore")],
      ...["null", failure("close"), "capture"],
    ]);
  });
});
