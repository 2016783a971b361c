import { setTimeout as sleep } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { blocking, importClass, javaClass, javaFunction, suite } from "tsjni";

const Main = importClass("pool.Main");

class Visits {
  @javaFunction("pool.Main::visit")
  static visit(_names, meet) {
    meet.call();
    const reentered = Main.isolate();
    return {
      isolate: threadId,
      reentered,
      stateful: blocking(() => Main.statefulIsolate()),
      callback: () => threadId + Main.statefulIsolate(),
    };
  }

  @javaFunction("pool.Main::isolatesAfterAwait")
  static async isolatesAfterAwait() {
    await sleep(1);
    return [threadId, Main.isolate()];
  }

  @javaFunction("pool.Main::isolate")
  static isolate() {
    return threadId;
  }
}

@javaClass("pool.Main$Counter")
class Counter {
  count = 0;

  next() {
    return ++this.count;
  }
}

export const shared = suite(Visits, Counter).stateless();
export const statefulIsolate = javaFunction("pool.Main::statefulIsolate", () => threadId);
export const relay = javaFunction("pool.Main::relay", (callback) => callback.getAsInt());
