// A handler for each kind of result. Each tells Java's ledger what has happened to it.
import { Writable } from "node:stream";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { callSignal, collectGarbage, importClass, inBackground, javaFunction, toJs, toStream } from "tsjni";

const Ledger = importClass("endings.Ledger");

function spin() {
  for (;;);
}

function fill() {
  for (const rows = []; ; ) rows.push(new Array(1000).fill(0.5));
}

/** What the call does once it has begun. One that hangs has a promise that never settles. */
const PLANS = {
  now: () => {},
  microtask: async () => {},
  immediate: () => nextTurn(),
  timer: () => sleep(2),
  background: () => inBackground(Ledger).later(),
  javaFuture: () => toJs(Ledger.later()),
  throws: () => {
    throw new Error("planned");
  },
  rejects: () => nextTurn().then(PLANS.throws),
  hangs: () => new Promise(() => {}),
  spins: spin,
  spinsLater: () => nextTurn().then(spin),
  fills: fill,
  fillsLater: () => nextTurn().then(fill),
};

/** A call that ends by itself closes its argument. One that is cut short leaves that to tsjni. */
function begin(id, argument) {
  const [signal, stream] = [callSignal(), toStream(argument)];
  signal.addEventListener("abort", () => Ledger.note(id, "aborted"));
  stream.on("error", () => {});
  Ledger.note(id, "begun");
  return { signal, end: () => signal.aborted || stream.destroy() };
}

function value(id, plan, argument) {
  const { end } = begin(id, argument);
  try {
    PLANS[plan]();
    return "done";
  } finally {
    end();
  }
}

async function promised(id, plan, argument) {
  const { end } = begin(id, argument);
  try {
    await PLANS[plan]();
    return "done";
  } finally {
    end();
  }
}

function generated(id, plan, argument) {
  const { end } = begin(id, argument);
  return (async function* () {
    Ledger.note(id, "entered");
    try {
      yield "do";
      const signal = callSignal();
      // A generator is returned only between its steps.
      await Promise.race([PLANS[plan](), new Promise((wake) => signal.addEventListener("abort", wake))]);
      yield "ne";
    } finally {
      end();
      Ledger.note(id, "left");
    }
  })();
}

function output(id, plan, argument) {
  const { end } = begin(id, argument);
  let writes = 0;
  const step = async () => (writes++ === 0 ? undefined : PLANS[plan]());
  const sink = new Writable({ highWaterMark: 0, write: (_chunk, _encoding, done) => step().then(() => done(), done) });
  return sink.on("close", end).on("error", () => {});
}

for (const [owner, options] of [
  ["endings.Calls", {}],
  ["endings.Calls$Limited", { timeout: 50 }],
] as const) {
  javaFunction(`${owner}::value`, value, options);
  javaFunction(`${owner}::waited`, promised, options);
  javaFunction(`${owner}::future`, promised, options);
}
javaFunction("endings.Calls::publisher", generated);
javaFunction("endings.Calls::input", generated);
javaFunction("endings.Calls::output", output);
javaFunction("endings.Calls::collect", () => collectGarbage());
