import { Worker } from "node:worker_threads";
import { attempt } from "../../01-system/attempt";
import { counter, perRuntime } from "../../04-runtime/per-runtime";
import { POOL_MARK } from "../../04-runtime/pool-mark";
import type { LoadOptions } from "../../04-runtime/settings";
import { settings } from "../../04-runtime/settings";
import type { Known } from "../../06-jni/known";
import { knownStatic } from "../../06-jni/known";
import { log } from "../../06-jni/log";
import type { Originals } from "../../09-library/library";
import { whileWaiting } from "../../11-inbound/keep-alive";
import type { Question, Reply, Request, Source } from "./protocol";

/** One isolate beside the first, and the questions that it has not answered yet. */
interface Member {
  worker: Worker;
  pending: Map<number, (failure?: string) => void>;
}

interface Pool {
  readonly members: Set<Member>;
  /** The id of the latest load, and the members that have answered it. */
  lastLoad: number;
  ready: Set<Member>;
}

const pool: () => Pool = perRuntime(() => ({ members: new Set(), lastLoad: 0, ready: new Set() }));
const nextId: () => number = counter();
const setWorkers: Known<void> = knownStatic(".Statistics", "setWorkers", "(I)V");

function startMember(members: Set<Member>): void {
  // A worker writes to the descriptors itself, so this thread must not ask its streams for data.
  const worker = new Worker(__filename, { workerData: POOL_MARK, stdout: true, stderr: true });
  const member: Member = { worker, pending: new Map() };
  members.add(member);
  worker
    .on("message", ({ id, failure }: Reply) => member.pending.get(id)?.(failure))
    .on("error", (error) => log("error", `A worker failed: ${error}`))
    .on("exit", () => {
      members.delete(member);
      attempt(publishCount);
      for (const answer of member.pending.values()) answer("it has ended");
    })
    .unref();
}

/** The isolates that take calls, the first included. */
export function isolateCount(): number {
  const { members, ready } = pool();
  return 1 + [...ready].filter((member) => members.has(member)).length;
}

function publishCount(): void {
  setWorkers(isolateCount());
}

/** Gives its failure, if it has one. */
async function ask(member: Member, request: Request & { id: number }): Promise<string | undefined> {
  member.worker.postMessage(request);
  const failure = await new Promise<string | undefined>((answer) => member.pending.set(request.id, answer));
  member.pending.delete(request.id);
  return failure;
}

/** Has each worker run the same code, and take its share of the calls to these natives from then on. */
export function replicate(
  source: Source,
  originals: Originals,
  options: LoadOptions,
): { id?: number; done: Promise<unknown> } {
  if (Object.keys(originals).length === 0) return { done: Promise.resolve() };
  const state = pool();
  const { members } = state;
  const id = nextId();
  while (members.size < options.workers - 1) startMember(members);
  state.lastLoad = id;
  state.ready = new Set();
  publishCount();
  const request: Request = {
    kind: "load",
    id,
    source,
    originals,
    settings: JSON.stringify({ ...settings, ...options }),
  };
  const answers = [...members].map(async (member) => {
    const failure = await ask(member, request);
    if (failure !== undefined) throw new Error(`A worker could not load the stateless handlers: ${failure}`);
    if (id === state.lastLoad) state.ready.add(member);
    publishCount();
  });
  return { id, done: whileWaiting(Promise.all(answers)) };
}

/** Settles when all have answered, or have had the time of their hooks. Undefined if there are none. */
export function askWorkers(question: Question): Promise<unknown> | undefined {
  const { members } = pool();
  if (members.size === 0) return undefined;
  const request = { ...question, id: nextId() };
  return new Promise((done) => {
    // A handler may hold a worker's lock for ever.
    const timer = settings.unloadTimeout > 0 ? setTimeout(done, settings.unloadTimeout + 500) : undefined;
    void Promise.all([...members].map((member) => ask(member, request)))
      .then(done)
      .finally(() => clearTimeout(timer));
  });
}

export function tellWorkers(request: Request): void {
  for (const { worker } of pool().members) worker.postMessage(request);
}
