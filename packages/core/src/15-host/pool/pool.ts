import { Worker } from "node:worker_threads";
import { perRuntime } from "../../04-runtime/per-runtime";
import { POOL_MARK } from "../../04-runtime/pool-mark";
import { settings } from "../../04-runtime/settings";
import { log } from "../../06-jni/log";
import type { Originals } from "../../09-library/library";
import { whileWaiting } from "../../11-inbound/keep-alive";
import type { Reply, Request, Source } from "./protocol";

/** One isolate beside the first, and the loads that it has not answered yet. */
interface Member {
  worker: Worker;
  pending: Map<number, (failure?: string) => void>;
}

interface Pool {
  readonly members: Set<Member>;
  /** The number of the latest load, and the members that have answered it. */
  lastId: number;
  ready: Set<Member>;
}

const pool: () => Pool = perRuntime(() => ({ members: new Set(), lastId: 0, ready: new Set() }));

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
      for (const answer of member.pending.values()) answer("it has ended");
    })
    .unref();
}

/** The isolates that take calls, the first included. */
export function isolateCount(): number {
  const { members, ready } = pool();
  return 1 + [...ready].filter((member) => members.has(member)).length;
}

/** Has each worker run the same code, and take its share of the calls to these natives from then on. */
export function replicate(source: Source, originals: Originals): { id?: number; done: Promise<unknown> } {
  // No number is used up: workers count as ready by their answer to the latest load that they were sent.
  if (Object.keys(originals).length === 0) return { done: Promise.resolve() };
  const state = pool();
  const { members } = state;
  const id = ++state.lastId;
  while (members.size < settings.workers - 1) startMember(members);
  state.ready = new Set();
  const request: Request = { kind: "load", id, source, originals, settings: JSON.stringify(settings) };
  const answers = [...members].map(async (member) => {
    member.worker.postMessage(request);
    const failure = await new Promise<string | undefined>((answer) => member.pending.set(id, answer));
    member.pending.delete(id);
    if (failure !== undefined) throw new Error(`A worker could not load the stateless handlers: ${failure}`);
    if (id === state.lastId) state.ready.add(member);
  });
  return { id, done: whileWaiting(Promise.all(answers)) };
}

export function tellWorkers(request: Request): void {
  for (const { worker } of pool().members) worker.postMessage(request);
}
