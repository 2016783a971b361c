import { turn } from "./harness";

const ALL = ["uncaughtExceptionMonitor", "uncaughtException", "unhandledRejection", "rejectionHandled"];
const events: NodeJS.EventEmitter = process;

/** What listeners of these events hear of `act`. */
async function heard(names: string[], act: (note: (...values: unknown[]) => void) => unknown) {
  const notes: string[] = [];
  const note = (...values: unknown[]) => void notes.push(values.map(String).join(" | "));
  for (const name of names) events.on(name, (...values) => note(name, ...values));
  await act(note);
  await turn();
  await turn();
  for (const name of ALL) events.removeAllListeners(name);
  process.setUncaughtExceptionCaptureCallback(null);
  return notes;
}

function fail(): never {
  throw new Error("stray");
}

const UNCAUGHT = ALL.slice(0, 2);

export const errors = {
  "from a tick, a microtask and an immediate": () =>
    heard(ALL, (note) => {
      for (const start of [process.nextTick, queueMicrotask, setImmediate]) {
        start(fail);
        start(() => note("the next one runs"));
      }
    }),
  "from a timer": () => heard(ALL, () => new Promise((done) => [setTimeout(fail), setTimeout(done)])),
  "of a rejection, with its own listener": () => heard(ALL, () => void Promise.reject(new Error("lost"))),
  "of rejections, with only the general listeners": () =>
    heard(UNCAUGHT, () => void [new Error("lost"), "no error", undefined].map((reason) => Promise.reject(reason))),
  "of a rejection that is handled late": () =>
    heard(ALL, async () => {
      const promise = Promise.reject(new Error("late"));
      await turn();
      promise.catch(() => {});
    }),
  "of a rejection whose listener throws": () =>
    heard(UNCAUGHT, () => {
      process.on("unhandledRejection", fail);
      Promise.reject(new Error("lost"));
    }),
  "with a capture callback": () =>
    heard(UNCAUGHT, (note) => {
      process.setUncaughtExceptionCaptureCallback(note);
      process.nextTick(fail);
      Promise.reject(new Error("lost"));
    }),
  "that a package emits, with no listener": () => ALL.map((name) => events.emit(name, new Error("emitted"))),
  "that a package emits, with a listener that throws": () =>
    heard([], (note) => {
      for (const name of UNCAUGHT) {
        try {
          events.once(name, fail).emit(name, new Error("emitted"));
        } catch (error) {
          note(error);
        }
      }
    }),
  "have no listeners to begin with": () => ALL.map((name) => events.listenerCount(name)),
};
