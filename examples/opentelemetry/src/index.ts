import { setTimeout as sleep } from "node:timers/promises";
import { blocking, importClass, inBackground, javaFunction } from "tsjni";
import { inJava, traced } from "./tracing";

const Stock = importClass("com.example.tracing.Stock");

let arrived = 0;
let openBatch: () => void;
const batch = new Promise<void>((resolve) => {
  openBatch = resolve;
});

javaFunction("com.example.tracing.Main::quote", (order: number, batchSize: number) =>
  traced("quote", order, async () => {
    if (++arrived === batchSize) openBatch();
    await batch;
    // The hook alone puts this under the request's span.
    Stock.work("audit", order);
    await traced("price", order, async () => {
      await sleep(order % 5);
      inJava(() => blocking(() => Stock.work("count", order)));
    });
    await inJava(() => inBackground(Stock).work("reserve", order));
  }),
);
