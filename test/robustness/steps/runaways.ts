import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { blocking, collectGarbage, importClass, statistics } from "tsjni";

const Thread = importClass("java.lang.Thread");
const cache: unknown[] = [];
const ROW_BYTES = 8050;
const row = () => new Array(1000).fill(1.5);

function makeRows(count) {
  for (let i = 0; i < count; i++) row();
}

function grow() {
  for (const rows = []; ; ) rows.push(row());
}

export const runawaySteps = {
  /** V8 makes a short loop of `new Array`. */
  makeRowsForEver() {
    for (;;) row();
  },
  /** Short calls make V8 optimise the whole function, and not just its running loop. */
  makeRowsWhenHot() {
    for (let i = 0; i < 20_000; i++) makeRows(2);
    makeRows(2 ** 30 - 1);
  },
  /** Whenever this has the lock anew, Node's code is running, for which a stop waits. */
  sleepBelowNode() {
    const emitter = new EventEmitter().on("sleep", Thread.sleep).on("sleep", Thread.sleep);
    blocking(() => {
      for (;;) emitter.emit("sleep", 1);
    });
  },
  sleepThenCount(count) {
    Thread.sleep(400);
    count.incrementAndGet();
  },

  growRows: grow,
  growRowsLater: () => sleep(1).then(grow),
  fillHeapTo(megabytes) {
    collectGarbage();
    for (let count = (megabytes * 2 ** 20 - statistics().heapUsed) / ROW_BYTES; count > 0; count--) cache.push(row());
  },
  leak() {
    for (;;) cache.push(new Array(131_072).fill(1.5));
  },
  emptyCache() {
    cache.length = 0;
  },
  trustCertificates: () => typeof require("node:tls").createSecureContext(),
};
