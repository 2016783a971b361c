import { AsyncLocalStorage, AsyncResource, createHook, executionAsyncId } from "node:async_hooks";
import { stat } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { blocking, callSignal, importClass, inBackground, javaFunction } from "tsjni";

const Locals = importClass("hard.Locals");
const store = new AsyncLocalStorage();
const who = () => store.getStore() ?? "nobody";
const waiting = new Map();
const signals = new Map();
const order = [];

/** Each way in which Node may come to run a function. */
const STARTS = {
  now: (run) => run(),
  microtask: (run) => queueMicrotask(run),
  await: (run) => Promise.resolve().then(run),
  tick: (run) => process.nextTick(run),
  timer: (run) => setTimeout(run),
  immediate: (run) => setImmediate(run),
  io: (run) => stat("/", run),
  resource: (run) => new AsyncResource("test").runInAsyncScope(run),
};

export const startedBy = (way, body) => new Promise((resolve) => STARTS[way](() => resolve(body())));

function nameOf(signal) {
  if (!signals.has(signal)) signals.set(signal, `signal ${signals.size + 1}`);
  return signals.get(signal);
}

function wait(entered, open) {
  blocking(() => {
    entered.countDown();
    open.await();
  });
}

function unzipBadly() {
  try {
    gunzipSync(Buffer.from("not gzip"));
  } catch {}
}

export const contextSteps = {
  who,
  serveAs: (user, way, entered, open) =>
    store.run(user, startedBy, way, () => {
      const id = executionAsyncId();
      wait(entered, open);
      return `${who()} ${id}=${executionAsyncId()}`;
    }),
  enterWith: (user) => store.enterWith(user),
  spinAs: (user) =>
    store.run(user, () =>
      new AsyncResource("test").runInAsyncScope(() => {
        for (;;);
      }),
    ),
  whoLater: (way) => startedBy(way, who),
  reenter: (user, inner) => store.run(user, () => [inner.call(), blocking(() => inner.call()), who()]),
  watchIds: () => void createHook({ before() {}, after() {} }).enable(),
  signalAcrossBlocking(entered, open) {
    const signal = nameOf(callSignal());
    return blocking(() => {
      entered.countDown();
      open.await();
      return `${signal} before, ${nameOf(callSignal())} after`;
    });
  },
  allocateAs: (user) =>
    store.run({ user }, () => {
      for (let i = 0; i < 20; i++) new Array(10_000).fill({ i });
      return store.getStore().user;
    }),

  leaveTasks() {
    process.nextTick(() => order.push("tick"));
    queueMicrotask(() => order.push("microtask"));
    unzipBadly();
    order.push("end of handler");
  },
  order: () => order.splice(0).join(", "),
  unzipAs: (user, way) =>
    store.run(user, startedBy, way, () => {
      unzipBadly();
      return who();
    }),
  /** The second reaction is queued behind the one that waits for it. */
  blockBeforeAnother: (way, open) =>
    startedBy(way, () => {
      const first = Promise.resolve().then(() => blocking(() => open.await()));
      return Promise.all([first, Promise.resolve().then(() => open.countDown())]).then(() => "released");
    }),

  async localsWhenResolved(key) {
    await new Promise((resolve) => waiting.set(key, resolve));
    return Locals.seen();
  },
  resolve: (key) => waiting.get(key)(),
  localsLater: (way) => startedBy(way, () => Locals.seen()),
  localsAfterFuture: (future) => Promise.resolve(future).then(() => Locals.seen()),
  localsInBackground: (way) => startedBy(way, () => inBackground(Locals).seen()),
  leaveLocal: (user) => sleep(1).then(() => Locals.USER.set(user)),
};

javaFunction("hard.Locals::seenEachTime", async function* () {
  yield Locals.seen();
  await sleep(1);
  yield Locals.seen();
});
javaFunction("hard.Locals::itemsOf", async (publisher) => {
  const items = [];
  for await (const item of publisher) items.push(item);
  return items;
});
