import { collectGarbage, importClass, inBackground, javaConverter, javaFunction, onUnload, statistics } from "tsjni";

const [Shop, Money] = [importClass("shop.Shop"), importClass("shop.Shop$Money")];
/** Two megabytes. */
const rates = new Array(250_000).fill(0.5);

// A timer holds its module, so only a library that is unloaded can have one.
if (importClass("java.lang.Boolean").getBoolean("unloads")) {
  const timer = setInterval(() => rates.reverse(), 1000);
  onUnload(() => clearInterval(timer));
}

javaConverter("shop.Shop$Money", {
  toJs: (money) => Number(money.cents()),
  toJava: (cents) => new Money(cents * rates[0]),
});
javaFunction("shop.Shop::quote", async ([{ sku, count }]) => 100 * count * (await inBackground(Shop).priceOf(sku)));
javaFunction("shop.Shop::discount", () => () => rates.length / 250_000);
javaFunction("shop.Shop::collect", () => {
  collectGarbage();
  const { heapUsed, handles } = statistics();
  return `"scriptKB":${heapUsed >> 10},"handles":${handles}`;
});
