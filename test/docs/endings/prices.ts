import { setTimeout as sleep } from "node:timers/promises";
import { callSignal, javaFunction, onUnload } from "tsjni";

let price = 100;

// static native Flow.Publisher<Integer> prices();
javaFunction("Main::prices", async function* () {
  try {
    for (;;) yield sleep(1000, price, { signal: callSignal() });
  } finally {
    console.log("The client has left.");
  }
});

const timer = setInterval(() => price++, 60_000);
onUnload(() => clearInterval(timer));
