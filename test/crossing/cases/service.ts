import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { importClass, service } from "tsjni";
import { check } from "../../conformance/runner";

const catalog = new (importClass("fixture.Catalog"))();

check("a service gives copies of its results, also of those that come later", async () => {
  const products = await service(catalog).products(); // an array of plain objects
  assert.deepEqual(products, [{ id: 1, name: "tea" }]);
  assert.deepEqual(await service(catalog).future(2), { id: 2, name: "later" });
  assert.deepEqual(await service(catalog).mono(3), { id: 3, name: "mono" });
  const streamed = [];
  for await (const product of await service(catalog).flux()) streamed.push(product);
  assert.deepEqual(streamed, products);
});

check("a service runs off the lock, and rejects with Java's failure", async () => {
  assert.equal(await service(catalog).waitFor(sleep(5, 7)), 7);
  await assert.rejects(service(catalog).mono(-1), { className: "java.lang.IllegalArgumentException" });
});
