import assert from "node:assert/strict";
import { implement, importClass, toJs } from "tsjni";
import { check } from "../../conformance/runner";

const Beans = importClass("fixture.Beans");
let renders = 0;
const pages = implement(Beans.Pages, {
  account: (user) => `${user} ${++renders}`,
  count: async (rows) => rows.length,
});

check("a cache whose key names a parameter keeps users apart", () => {
  const cached = Beans.cached(pages);
  assert.deepEqual(
    ["ann", "bob", "ann"].map((user) => cached.account(user)),
    ["ann 1", "bob 2", "ann 1"],
  );
});

check("a written method has its interface's generic types and exceptions", async () => {
  assert.match(
    Beans.signatureIn(pages),
    /Mono<java.lang.Long> count\(java.util.List<java.lang.String>,java.lang.String...\) throws java.io.IOException$/,
  );
  assert.equal(await toJs(pages.count(["a", "b"])), 2);
});

check("a proxy and a lambda take the types that their interface declares", () => {
  for (const orders of [Beans.lambda(), Beans.proxy()]) assert.equal(orders.describe([1, 2]), "[Long, Long]");
});
