import { whileWaiting } from "../async/keep-alive";
import { currentLoader } from "../binding/library";
import { allocatorOf, defineNativeClass } from "../callbacks/class-file";
import { internalCallback } from "../callbacks/implement";
import type { Handle } from "../handles/handle";
import { knownType } from "../handles/java-type";
import { native, type Recipe, type Wire } from "../native/addon";
import { type Known, knownStatic } from "../native/known";

const BACKGROUND: string = ".threads.Background";
const CONSUMER: string = "Ljava/util/function/LongConsumer;";
const runJob: Known<void> = knownStatic(BACKGROUND, "runJob", `(${CONSUMER}J)V`);
const startJob: Known<void> = knownStatic(BACKGROUND, "startJob", `(${CONSUMER}J${CONSUMER})V`);

const runners: WeakMap<Handle, Recipe> = new WeakMap();
const started: Map<bigint, () => void> = new Map();
let onDone: Handle | undefined;

/** An object of a class in the application's loader. Java takes a call that it makes for the application's own. */
function runner(): Recipe {
  const loader = currentLoader();
  let recipe = runners.get(loader);
  if (!recipe) {
    const consumer = knownType("java.util.function.LongConsumer");
    const type = defineNativeClass("Caller", [consumer], [{ name: "accept", descriptor: "(J)V" }], loader);
    native.bindJobRunner(type.handle);
    recipe = [allocatorOf(type)];
    runners.set(loader, recipe);
  }
  return recipe;
}

/** For methods such as Class.forName, which look at the class that calls them. */
export function callAsApplication(member: number, wires: Wire[]): unknown {
  const caller = runner();
  const job = native.prepareJob(member, ...wires);
  runJob(caller, job);
  return native.finishJob(job);
}

export function callInBackground(member: number, wires: Wire[]): Promise<unknown> {
  const caller = runner();
  onDone ??= internalCallback("java.util.function.LongConsumer", (job: bigint) => {
    started.get(job)?.();
    started.delete(job);
  });
  const job = native.prepareJob(member, ...wires);
  startJob(caller, job, onDone);
  return whileWaiting(new Promise<void>((resolve) => started.set(job, resolve))).then(() => native.finishJob(job));
}
