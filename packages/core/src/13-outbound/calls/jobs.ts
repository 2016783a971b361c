import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeCalls } from "../../06-jni/addon/calls";
import type { Recipe, Wire } from "../../06-jni/addon/wire";
import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownConstructor, knownMethod, knownRelay } from "../../06-jni/known";
import { HandleMap } from "../../06-jni/memory/handle-map";
import { allocatorOf, defineNativeClass } from "../../07-reflection/class-file";
import { knownType } from "../../07-reflection/java-type";
import { currentLoader } from "../../09-library/libraries";
import { catchingLibrary } from "../../10-errors/mapped";
import { caughtBy, toError } from "../../10-errors/to-error";
import { internalCallback } from "../../11-inbound/callbacks";
import { whileWaiting } from "../../11-inbound/keep-alive";

const JOBS: string = ".async.Jobs";
const CONSUMER: string = "Ljava/util/function/LongConsumer;";
const runJob: Known<void> = knownRelay(JOBS, "run", `(${CONSUMER}J)V`);
const startJob: Known<void> = knownRelay(JOBS, "start", `(Ldev/tsjni/bridge/async/Jobs;${CONSUMER}JZ)V`);
const createJobs: Known<Handle> = knownConstructor(JOBS, "(LRunnable;)V");
const nextFinished: Known<bigint> = knownMethod(JOBS, "nextFinished", "(J)J");
const failureOf: Known<Handle> = knownMethod(JOBS, "failure", "()LThrowable;", Mode.handle);

const runners: HandleMap<Recipe> = new HandleMap();
const started: () => Map<bigint, (failure: Handle | null) => void> = perRuntime(() => new Map());
const jobs: () => Handle = perRuntime(() => createJobs(internalCallback("java.lang.Runnable", onDone)));

/** An object of a class in the application's loader. Java takes a call that it makes for the application's own. */
function runner(): Recipe {
  const loader = currentLoader();
  let recipe = runners.get(loader);
  if (!recipe) {
    const consumer = knownType("java.util.function.LongConsumer");
    const type = defineNativeClass("Caller", [consumer], [{ name: "accept", descriptor: "(J)V" }], loader);
    nativeCalls.bindJobRunner(type.handle);
    recipe = [allocatorOf(type)];
    runners.set(loader, recipe);
  }
  return recipe;
}

/** A hook of the application may fail before the job runs, and the job holds its arguments until it is finished. */
function start(member: number, wires: Wire[], run: (job: bigint) => void): bigint {
  const job = nativeCalls.prepareJob(member, ...wires);
  try {
    run(job);
  } catch (error) {
    started().delete(job);
    nativeCalls.finishJob(job);
    throw error;
  }
  return job;
}

/** Java keeps each job until it is given back, so none is lost if this is stopped. One that could not run is negated. */
function onDone(): void {
  for (let next = nextFinished(jobs(), 0n); next !== 0n; next = nextFinished(jobs(), next)) {
    const job = next < 0n ? -next : next;
    started().get(job)?.(next < 0n ? failureOf(jobs()) : null);
    started().delete(job);
  }
}

/** For methods such as Class.forName, which look at the class that calls them. */
export function callAsApplication(member: number, wires: Wire[]): unknown {
  const caller = runner();
  return nativeCalls.finishJob(start(member, wires, (job) => runJob(caller, job)));
}

export function callInBackground(member: number, wires: Wire[]): Promise<unknown> {
  return whileWaiting(startInBackground(member, wires));
}

/** The same, but it does not keep the event loop alive. One that does not `queue` is let past the bound on threads. */
export function startInBackground(member: number, wires: Wire[], queues: boolean = true): Promise<unknown> {
  const [caller, library, all] = [runner(), catchingLibrary(), jobs()];

  let done: Promise<Handle | null> | undefined;
  // Inside `blocking`, the job may be done before this thread has the lock again.
  const job = start(member, wires, (prepared) => {
    done = new Promise((resolve) => started().set(prepared, resolve));
    startJob(all, caller, prepared, queues);
  });
  return (done as Promise<Handle | null>).then((failure) => {
    try {
      const result = nativeCalls.finishJob(job);
      if (failure) throw toError(failure);
      return result;
    } catch (error) {
      throw caughtBy(library, error);
    }
  });
}
