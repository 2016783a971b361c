import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep, setImmediate as turn } from "node:timers/promises";
import { blocking, importClass, inBackground } from "tsjni";

const Request = importClass("soak.Request");
const store = new AsyncLocalStorage();
const waiting = [];

/** A wrong context ends the run, also where the call was meant to fail. */
function check(request, inHandler = false) {
  if (store.getStore() !== request) Request.fail(`Request ${request} has the store ${store.getStore()}.`);
  Request.check(request, inHandler);
}

/** Gives each call of a handler a store of its own, in either of two ways, and checks it when the handler is done. */
export function inOwnStore(handler) {
  return function (...values) {
    const request = Request.current();
    const found = store.getStore();
    if (found !== (Request.isReentry() ? request : undefined)) Request.fail(`Request ${request} found ${found}.`);
    const run = () => {
      const result = handler.apply(this, values);
      check(request, true);
      return result instanceof Promise ? result.finally(() => check(request)) : result;
    };
    if (request % 2 === 0) return store.run(request, run);
    store.enterWith(request);
    return run();
  };
}

/** Those who wait go on on the thread of whichever call comes next. */
function wakeOthers() {
  for (const wake of waiting.splice(0)) wake();
}
setInterval(wakeOthers, 20).unref();

const STEPS = [
  () => null,
  () => turn(),
  () => sleep(1),
  () => new Promise((resolve) => process.nextTick(resolve)),
  () => new Promise((resolve) => waiting.push(resolve)),
  wakeOthers,
  (request) => blocking(() => Request.check(request, false)),
  (request) => inBackground(Request).check(request, false),
  (request) => Request.later(request),
];

/** Takes the steps that the digits of `route` name. */
export async function travel(request, route) {
  for (let rest = route; rest > 0; rest = Math.floor(rest / STEPS.length)) {
    check(request, rest === route);
    await STEPS[rest % STEPS.length](request);
  }
  check(request);
  return request;
}
