import { once } from "node:events";
import { access } from "node:fs/promises";
import { type AddressInfo, connect, createServer } from "node:net";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import {
  blocking,
  callSignal,
  collectGarbage,
  handlerStatistics,
  importClass,
  inBackground,
  javaFunction,
  onUnload,
  suite,
} from "tsjni";

const Threads = importClass("endings.Threads");
const System = importClass("java.lang.System");
const state = { count: 0, table: System.getProperty("large") ? new Array(500_000).fill(0.5) : [] };

if (System.getProperty("hookInEach"))
  onUnload(() => sleep(20).then(() => console.log(threadId === 0 ? "first" : "worker")));
if (System.getProperty("failsToLoad")) throw new Error("It does not load.");

async function overSocket() {
  const server = createServer((socket) => socket.end("socket")).listen(0, "127.0.0.1");
  await once(server, "listening");
  return text(connect((server.address() as AddressInfo).port, "127.0.0.1")).finally(() => server.close());
}

const STEPS = {
  count: () => ++state.count + state.table.length,
  hooks() {
    onUnload(() => console.log("first hook"));
    onUnload(() => Promise.reject(new Error("A hook fails.")));
    onUnload(() => sleep(20).then(() => console.log("last hook")));
  },
  hangingHook() {
    onUnload(() => console.log("first hook"));
    onUnload(() => new Promise(() => {}));
  },
  spinningHook() {
    onUnload(() => console.log("first hook"));
    onUnload(() => {
      for (;;);
    });
  },
  exitHooks() {
    process.on("exit", () => console.log("exit event"));
    onUnload(() => sleep(20).then(() => console.log("unload hook")));
  },
  async everything() {
    await Promise.all([sleep(50), access(".")]);
    await new Promise((resolve) => process.nextTick(resolve));
    return `${await text(new PassThrough().end("stream"))} ${await overSocket()}`;
  },
  keepContext: () => void setInterval(() => {}, 60_000),
  exit: () => process.exit(3),
  exitOnLoop() {
    onUnload(() => console.log("first hook"));
    onUnload(() => sleep(1));
    return new Promise(() => setTimeout(() => process.exit(0)));
  },
  exitWithOtherStatus() {
    process.on("exit", () => {
      process.exitCode = 4;
    });
    process.exit(3);
  },
  unloadItself: () => importClass("endings.Libraries").unloadFromHandler(),
  moveAway() {
    const home = process.cwd();
    process.chdir("..");
    process.chdir(home);
    return "allowed";
  },
  async signalAfterAwait() {
    const before = callSignal();
    await nextTurn();
    return callSignal() === before;
  },
  hold: () => Threads.hold(),
  handlers: () => JSON.stringify(handlerStatistics()["endings.Steps.work(int, boolean)"]),
  collect: () => collectGarbage(),
};

const step = async (name) => String(await STEPS[name]());
javaFunction("endings.Steps::run", step);
javaFunction("endings.Steps::start", step);
javaFunction("endings.Steps::throwAfter", (step) => {
  blocking(() => step.run());
  throw new Error("planned");
});
javaFunction("endings.Steps::callback", () => () => void state.count++);
javaFunction("endings.Steps::inBackground", (method, argument) => inBackground(Threads)[method](argument));
javaFunction("endings.Steps::afterAwait", (method) => nextTurn().then(() => Threads[method]("")));
javaFunction("endings.Steps::work", (millis, fails) => {
  for (const end = performance.now() + millis; performance.now() < end; );
  if (fails) throw new Error("planned");
});
export const shared = suite(javaFunction("endings.Steps::stateless", () => threadId)).stateless();
