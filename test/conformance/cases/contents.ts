import assert from "node:assert/strict";
import { inspect } from "node:util";
import { importClass, javaPackage, newArray, toJava } from "tsjni";
import { assertInstance } from "../assertions";
import { check } from "../runner";

const { Account, Money, Point } = importClass("fixture.Shown");
const { util, time, math, lang } = javaPackage("java");

check("writes the data of a handle as JSON", () => {
  const samples = [
    [time.LocalDateTime.of(2024, 1, 2, 3, 4), '"2024-01-02T03:04:00"'],
    [toJava({ a: [1n, null, new Set(["x"])], b: Int32Array.of(1) }), '{"a":[1,null,["x"]],"b":[1]}'],
    [toJava(new Map([[1, true]])), '{"1":true}'],
    [
      toJava(
        new Map([
          [1, "a"],
          ["1", "b"],
        ]),
      ),
      '[["1","a"],["1","b"]]',
    ],
    [new Account(), '{"owner":"Ada","partner":null,"strength":6}'],
    [new Point(), '{"x":1,"y":2}'],
    [importClass("fixture.Values").sample("tagged"), '{"kind":"mine"}'],
    [util.Optional.of(util.concurrent.TimeUnit.DAYS), '"DAYS"'],
    [util.Optional.empty(), "null"],
    [new util.concurrent.atomic.AtomicLong(5), "5"],
    [new math.BigDecimal("0.10"), '"0.10"'],
    [newArray("boolean", 1, 1), "[[false]]"],
    [new lang.StringBuilder("text"), '"text"'],
    [new lang.RuntimeException("bad"), '{"name":"java.lang.RuntimeException","message":"bad"}'],
  ];
  assert.deepEqual(
    samples.map(([handle]) => JSON.stringify(handle)),
    samples.map(([, json]) => json),
  );
  assert.match(JSON.stringify(toJava([2n ** 63n - 1n])), /^\["?9223372036854775807"?\]$/);
});

check("uses a Java toJSON, at any depth", () => {
  assert.equal(JSON.stringify([new Money(), toJava([new Money()])]), '[{"cents":[250]},[{"cents":[250]}]]');
  assertInstance(new Money().toJSON(), util.Map);
  assert.match(inspect(new Money()), /\{ cents: \[ 250 \] \}$/);
});

check("refuses the JSON of an object that contains itself, and logs it without calling a getter", () => {
  const account = new Account();
  account.partner = account;
  assert.throws(
    () => JSON.stringify(account),
    /^TypeError: The JSON of a fixture.Shown\$Account, at .partner: .*itself/,
  );
  const { reads } = Account;
  const text = inspect(account, { depth: null });
  assert.match(text, /^fixture.Shown\$Account@\w+ \{\s+owner: 'Ada',\s+partner: fixture/);
  assert.doesNotMatch(text, /secret/);
  assert.equal(Account.reads, reads);
});
