import { setTimeout as sleep } from "node:timers/promises";
import { blocking, callSignal, collectGarbage, importClass, javaFunction, statistics } from "tsjni";
import { startedBy } from "./contexts";

const Thread = importClass("java.lang.Thread");
const kept = [];
const notes = [];
const megabyte = () => new Array(131_072).fill(1);
let shared = null;
let opened = null;
const gate = new Promise((resolve) => {
  opened = resolve;
});

function spin() {
  for (;;);
}

function spinFor(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end; );
}

function grow() {
  for (const all = []; ; ) all.push(megabyte());
}

const RUNAWAYS = { spin, grow };
const text = `${"word ".repeat(2000)}card=1234 `.repeat(20);

export const stopSteps = {
  runAway: (kind, way) => startedBy(way, RUNAWAYS[kind]),
  runAwayAfterTimer: (kind) => sleep(1).then(RUNAWAYS[kind]),
  async awaitForEver() {
    for (;;) await null;
  },
  async sleepInJavaForEver() {
    await null;
    for (;;) blocking(() => Thread.sleep(1));
  },
  leaveRunaway: () => void Promise.resolve().then(spin),
  runAwayLate: () => sleep(400).then(spin),
  async twoHalves() {
    spinFor(150);
    await sleep(150);
  },
  holdLoop: (open) => sleep(1).then(() => blocking(() => open.await())),
  warmUp: () => sleep(1, "warm", { signal: callSignal() }),
  async cleanUp() {
    try {
      await sleep(60_000, null, { signal: callSignal() });
    } finally {
      notes.push("cleaned up");
    }
  },
  startSlowInterval() {
    const interval = setInterval(() => {
      clearInterval(interval);
      spinFor(400);
      notes.push("interval finished");
    }, 300);
  },
  notes: () => notes.join(),

  /** All who pass the gate are queued side by side, in the same way. */
  behindGate: (way, kind) => gate.then(() => startedBy(way, RUNAWAYS[kind] ?? (() => "served"))),
  openGate: () => opened(),
  growForOthers() {
    shared = gate.then(grow);
    return shared;
  },
  waitForGrower() {
    const mine = shared;
    shared = null;
    return mine;
  },
  keepMegabytes(count) {
    for (let i = 0; i < count; i++) kept.push(megabyte());
  },
  heapLimit() {
    collectGarbage();
    return statistics().heapLimit;
  },

  chatter() {
    for (;;) console.error("");
  },
  /** Node's own code is below this one, and has marked the stream as busy. */
  spinInsideWrite() {
    const { _write: write } = process.stdout;
    process.stdout._write = () => {
      process.stdout._write = write;
      spin();
    };
    console.log("lost");
  },
  log: (message) => console.log(message),
  wrongReplacements(done) {
    const right = text.replaceAll("card=1234", "[1234]");
    const wrong = [];
    while (done.getCount() > 0) {
      const result = text.replace(/[a-z]*d=(\d+)/g, "[$1]");
      if (result !== right) wrong.push(result.replace(/(word )+/g, "... "));
    }
    return `wrong: [${wrong}]`;
  },

  failInListener(kind) {
    const fail = (error) => {
      throw kind === "same" ? error : new Error("listener");
    };
    process.removeAllListeners("uncaughtException");
    if (kind === "capture") process.setUncaughtExceptionCaptureCallback(fail);
    else if (kind !== "none") process.once(kind === "monitor" ? "uncaughtExceptionMonitor" : "uncaughtException", fail);
    setTimeout(() => {
      throw new Error("stray");
    });
  },
  plusOne: async (future) => (await future) + 1,
  awaitBlocking: (latch) => blocking(() => latch.await()),
  awaitHolding: (latch) => latch.await(),
  heapMegabytes() {
    collectGarbage();
    return Math.round(statistics().heapUsed / 2 ** 20);
  },
};

javaFunction("hard.Stops::index", (document) => void kept.push(document.id));
