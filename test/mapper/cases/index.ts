import assert from "node:assert/strict";
import { importClass, javaConverter, javaFunction, service, toJava, toJs } from "tsjni";
import { bindings, check } from "../../conformance/runner";
import { Random } from "../../support/random";

const [Shop, Json] = ["Shop", "Json"].map((name) => importClass(`fixture.${name}`));
const [Future, BigDecimal] = ["util.concurrent.CompletableFuture", "math.BigDecimal"].map((name) =>
  importClass(`java.${name}`),
);

let [seen, reply] = [undefined, (value) => value];
for (const name of ["echo", "payments", "live", "anything", "upload", "route", "later", "cards"]) {
  const handler = (value) => {
    seen = value;
    return reply(value);
  };
  bindings.push(javaFunction(`fixture.Shop::${name}`, handler, { live: name === "live" }));
}
javaConverter("fixture.Shop$Point", {
  toJs: (point) => [point.x(), point.y()],
  toJava: ([x, y]) => new Shop.Point(x, y),
});

function call(name: string, values: unknown[], answer = (value) => value) {
  reply = answer;
  return Shop[name](...values);
}

check("a value arrives as the mapper writes it, and goes back as the mapper reads it", () => {
  const order = Shop.order(7);
  assert.ok(call("echo", [order]).equals(order));
  assert.deepEqual(seen, JSON.parse(Json.write(order)));
  assert.deepEqual(seen, {
    order_id: 7,
    due_day: "2024-01-02",
    skus: { a: "tea" },
    payments: [
      { type: "card", last_digits: "1234" },
      { type: "cash", amount: 2.5 },
    ],
  });
});

check("the elements of a list know their declared type", () => {
  const payments = Shop.order(1).payments();
  assert.ok(call("payments", [payments]).equals(payments));
  assert.deepEqual(
    seen.map(({ type }) => type),
    ["card", "cash"],
  );
});

check("toJs, toJava and service ask the mapper too", async () => {
  assert.equal(toJs(new Shop.Sku("tea")), "tea");
  assert.equal(toJava({ type: "card", last_digits: "9" }, Shop.Payment).lastDigits(), "9");
  assert.equal((await service(Shop).order(3)).order_id, 3);
});

check("a number that would lose digits is a RangeError with its path", () => {
  assert.throws(() => call("echo", [Shop.order(2n ** 53n + 1n)]), {
    name: "RangeError",
    message: /\.order_id.*9007199254740993/,
  });
  const cash = new Shop.Cash(new BigDecimal("0.12345678901234567891"));
  assert.throws(() => call("payments", [[cash]]), { name: "RangeError", message: /\[0\]\.amount/ });
  assert.equal(call("echo", [null], () => ({ order_id: 2n ** 63n - 1n })).orderId(), 2n ** 63n - 1n);
});

check("of random decimals, exactly those are refused that a number cannot show", () => {
  const random = new Random(1);
  const digits = (count) => Array.from({ length: count }, () => random.below(10)).join("");
  for (let round = 0; round < 3000; round++) {
    const drawn = `${1 + random.below(9)}${digits(random.below(4))}.${digits(12 + random.below(6))}`;
    const text = random.chance(50) ? drawn : String(Number(drawn));
    const decimal = new BigDecimal(text);
    const copy = () => toJs(new Shop.Cash(decimal)).amount;
    const fits = new BigDecimal(String(Number(text))).compareTo(decimal) === 0;
    if (fits) assert.equal(copy(), Number(text));
    else if (importClass("java.lang.Double").toString(Number(text)) !== text) assert.throws(copy, RangeError, text);
  }
});

check("what the mapper refuses names the type and the cause", () => {
  assert.throws(() => call("payments", [[]], () => [{ type: "cheque" }]), /List<Payment>.*cheque/s);
});

check("a live parameter stays live, and a handle can be returned", () => {
  const order = Shop.order(1);
  assert.equal(call("live", [order]), order);
  assert.equal(seen, order);
});

check("streams, functions and futures inside a value stay live", async () => {
  const body = new (importClass("java.io.ByteArrayInputStream"))(Uint8Array.of(1));
  const upload = new Shop.Upload("a.txt", body, (done) => done + 1, Future.completedFuture(new Shop.Sku("tea")));
  const back = call("upload", [upload], (given) => ({
    ...given,
    on_progress: (done) => 2 * done,
    stored_as: Promise.resolve("cup"),
  }));
  assert.deepEqual([seen.file_name, seen.body, await seen.stored_as], ["a.txt", body, "tea"]);
  assert.deepEqual([back.body(), back.onProgress().applyAsInt(4), (await back.storedAs()).code()], [body, 8, "cup"]);
});

check("the values of a future and of a publisher are the mapper's", async () => {
  const card = new Shop.Card("1234", null);
  assert.ok((await call("later", [Future.completedFuture(card)])).equals(card));
  assert.deepEqual(await seen, { type: "card", last_digits: "1234" });
  const cards = call("cards", [], async function* () {
    yield { type: "card", last_digits: "1234" };
  });
  const all = [];
  for await (const each of cards) all.push(each.equals(card));
  assert.deepEqual(all, [true]);
});

check("a javaConverter wins, also inside a value", () => {
  const route = new Shop.Route([new Shop.Point(1, 2)]);
  assert.ok(call("route", [route]).equals(route));
  assert.deepEqual(seen, { all_points: [[1, 2]] });
});

check("where Object is declared, a value is written by its own class", () => {
  assert.equal(call("anything", [new Shop.Card("1", "2")]).toString(), "{type=card, last_digits=1}");
});

check("a promise that was not awaited is refused where Java declares data", () => {
  const pending = Promise.resolve("a");
  const refusal = { name: "TypeError", message: /Promise/i };
  assert.throws(() => toJava({ password: pending }, Shop.Login), refusal);
  for (const element of ["String", "Integer", "fixture.Shop$Login", "java.util.List<String>", "java.util.List<Object>"])
    assert.throws(() => toJava([pending], `java.util.List<${element}>`), refusal, element);
  assert.ok(
    toJava({ a: [pending] }, "java.util.Map<String, Object>")
      .get("a")
      .get(0) instanceof Future,
  );
});

check("a large whole number goes to a long with its exact digits", () => {
  assert.equal(call("echo", [null], () => ({ order_id: 2 ** 60 })).orderId(), 2n ** 60n);
});
