import type { PrimitiveCode } from "../03-signatures/descriptor";
import type { Call } from "../11-inbound/context/call";
import type { Handle } from "./handle";

/**
 * How a Java value reaches JavaScript. Beside the primitives, and V for nothing:
 * - T: a string.
 * - H: a handle, whatever the object is.
 * - O: a string, box or primitive array by value, and anything else as a handle.
 * - X: as O, but a box whose value does not tell its class, such as the Double 2, as `[value, code]`.
 * - Y: as X, but a primitive array as a handle.
 * - U: as O, and faster for a `byte[]`.
 * - A: what is attached to the object.
 * - N: a ByteBuffer as a view of its memory, or as a handle if it is empty, read-only or on the heap.
 * - E: an `Object[]` as an array, each element as in O.
 * - P: a packet, as in E or as a string. A native's parameter is made into one first.
 */
export type Mode = PrimitiveCode | "V" | "T" | "H" | "O" | "X" | "Y" | "U" | "A" | "N" | "E" | "P";

/** Makes a Java object that needs no handle: a member's number and its arguments, or a `Make` and its parts. */
export type Recipe = [what: number, ...parts: unknown[]];

export const Make = { objectArray: -1, booleanArray: -2, directBuffer: -3, withAttachment: -4 } as const;

/** A value as C++ takes it. C++ checks no types: a wrong one reaches JNI. A typed array becomes a primitive array. */
export type Wire = boolean | number | bigint | string | null | undefined | Handle | ArrayBufferView | Recipe;

export const Access = {
  static: 0,
  virtual: 1,
  nonVirtual: 2,
  new: 3,
  allocate: 4,
  get: 5,
  set: 6,
  getStatic: 7,
  setStatic: 8,
} as const;
export type Access = (typeof Access)[keyof typeof Access];

/** Why JavaScript was stopped from outside. */
export const Stop = { none: 0, timeout: 1, heap: 2 } as const;
export type Stop = (typeof Stop)[keyof typeof Stop];

export interface Hooks {
  /** Given nothing for the handle of `Class.class`, which is its own class. C++ corrects a slot that was taken meanwhile. */
  createHandle(classHandle: Handle | undefined, likelySlot: number): Handle;
  handleKey: symbol;
  toError(throwable: Handle): unknown;
  collectYoung(): void;
  copySmallBytes(count: number): Uint8Array;
  drain(): void;
  /** Runs when the stopped code is gone. In a handler, its native's `onFailure` follows. */
  onStop(reason: Stop, call: Call | undefined, inHandler: boolean): void;
  /** The file of this code, as V8 names it in a stack. */
  runtimeScript: string;
}

export type FailureHandler = (error: unknown, stop: Stop) => Wire;

export interface NativePlan {
  handler(...values: never[]): Wire;
  onFailure: FailureHandler;
  /** The receiver's mode (V leaves it out), then each parameter's. */
  modes: string;
  /** The number of a shape for each P among the modes. */
  shapes: number[];
  /** A primitive's code, V, or L. */
  result: string;
  timeout: number;
  /** How long a caller waits for the lock. Zero is no limit. */
  maxWait: number;
  /** Its callers wait for the lock even in a deadlock. */
  outwaitsDeadlock: boolean;
  /** In a worker: the first isolate's native, whose calls this one shares. */
  original?: BoundNative;
}

/** The same number in every isolate. */
export type BoundNative = number;

export interface Counts {
  /** Java objects that TypeScript holds or has attached something to. */
  handles: number;
  /** TypeScript values that live until Java collects an object: callbacks, peers, buffers and errors. */
  heldForJava: number;
  callsFromJava: number;
  /** The bridge's own calls count too. */
  callsToJava: number;
  /** How often a thread found the lock taken. */
  lockWaits: number;
  waitingThreads: number;
  /** Live Java threads that have run TypeScript. */
  threads: number;
}

/** The process's one attempt to start a JVM. */
export interface Launch {
  description: string;
  /** Empty, or why it failed. */
  failure: string;
  /** It was made by this very call. */
  isOwn: boolean;
}

export interface Addon {
  bridgeClass(): Handle;
  systemClass(internalName: string): Handle;
  defineClass(loader: Handle | null, bytes: Uint8Array): Handle;
  /**
   * Gives the member's number, and initialises its class. `owner` must outlive every use of the number.
   * `codes` has a primitive's code or L per argument, the receiver's first. Only a member that `releases` gives up
   * the lock inside `blocking`, writes its array arguments back, and gets its call's Java context after an `await`.
   */
  member(
    owner: Handle,
    access: Access,
    name: string,
    descriptor: string,
    codes: string,
    result: Mode,
    releases: boolean,
  ): number;
  call(member: number, ...values: Wire[]): unknown;
  /** Makes a method or constructor of up to three parameters ready for `callDirect`. */
  prepareDirect(member: number): void;
  /**
   * As `call`, and faster. The subject of an instance method is its receiver, with that one's slot. That of a constructor
   * is a bare handle: the result is the slot to store in it, or else the handle to use in its place.
   */
  callDirect(member: number, first: Wire, second: Wire, third: Wire, subject?: Handle, slot?: number): unknown;
  /** As `call`, for the bridge's own use. */
  callKnown(member: number, ...values: Wire[]): unknown;
  prepareJob(member: number, ...values: Wire[]): bigint;
  finishJob(job: bigint): unknown;
  /** Makes the class's `native void accept(long)` run a prepared job. */
  bindJobRunner(owner: Handle): void;
  bind(owner: Handle, name: string, descriptor: string, plan: NativePlan): BoundNative;
  /** Gives a native another handler, unless it was unbound. */
  rebind(native: BoundNative, handler: NativePlan["handler"]): void;
  /** Unbinds a native, but passes a call that is already on its way to the successor. */
  replace(native: BoundNative, successor: BoundNative): void;
  unbind(native: BoundNative, refusal: string): void;
  /** Binds those natives of the bridge's Java side that must work without the lock. */
  bindBridge(): void;
  jniVersion(): number;

  convert(value: Wire, mode: Mode): unknown;
  /** The typed array that follows a primitive array. There is one per array, and asking for it brings both up to date. */
  mirror(array: Handle): ArrayBufferView;
  /** Brings all of those up to date, and gives their number. */
  updateMirrors(): number;
  /** Whether a Uint8Array has come from a `boolean[]`. */
  holdsBooleans(view: ArrayBufferView): boolean;
  release(handle: Handle): void;
  /** From now on the handle does not keep its object alive. */
  weaken(handle: Handle): void;
  /** Keeps `value` until Java collects the object. Undefined detaches. The slot is the handle's. */
  attach(handle: Handle, slot: number, value: object | undefined): void;
  attachment(handle: Handle, slot: number): unknown;
  /** The object in this slot, if it lives and `value` is what is attached to it. */
  ownerOf(slot: number, value: object): Handle | undefined;
  /** What stands for the object in weak collections until Java collects it. The first `offered` becomes that. */
  token(handle: Handle, offered: object | undefined): object | undefined;
  tokens(): number;
  /** Collects the tokens whose handles only they keep alive. With `all`, also those that have no handle. */
  collectTokens(all: boolean): void;
  /** Lets go of what has died on either side, after running V8's collector if asked to. */
  sweep(collect: boolean): void;
  counts(): Counts;

  releasing<T>(body: () => T): T;
  isReleasing(): boolean;
  withMonitor<T>(handle: Handle, body: () => T): T;
  /**
   * Where the running code was called from: the event loop's thread, a Java thread with no JavaScript below, or Java
   * code that JavaScript has called. Only the second can wait for a promise, since the others hold up what settles it.
   */
  callOrigin(): "loop" | "outermost" | "nested";
  /** False may only mean that C++ does not know V8's limit on this thread. */
  hasStackRoom(bytes: number): boolean;
  /** The request whose ticks and microtasks this thread runs, before its native returns. At most zero if there is none. */
  finishingRequest(): number;
  /** The native under way ignores its handler's result, and waits for this future's. */
  awaitOnReturn(future: Wire): void;
  limitTurns(milliseconds: number): void;
  guardHeap(): void;
  /** From now on, some calls have a time limit, which holds for their code after an `await` too. */
  watchTurns(): void;
  /** The function that it gives makes a call, and ends a stop there. True if there was one. */
  createBarrier(): (callee: unknown, receiver: unknown, ...values: unknown[]) => true | undefined;
  /** Whether this is no handler, and ticks or microtasks are queued. */
  hasTasksWaiting(): boolean;
  /** Runs `body`, which must not call Java, on the one thread that this isolate keeps for the purpose. */
  onHomeThread<T>(body: () => T): T;
  /** Lets that thread use the trusted certificates after this one has. */
  handOverTrust(): void;
  stopLoop(): void;
  reportUncaught(error: unknown): void;

  /** These two give what Node's own modules get. Undefined if there is none of that name. */
  internalBinding(name: string): unknown;
  internalModule(name: string): unknown;
  /** Whether each fast path has found the internals of Node or the JDK that it rests on, by what it speeds up. */
  fastPaths(): Record<string, boolean>;
  continuationAccess(): [get: () => unknown, set: (data: unknown) => void];
  /** Two doubles that C++ shares with each handler's entry. */
  entrance(): ArrayBuffer;
  /** A double that grows whenever either side uses the other. */
  crossings(): ArrayBuffer;
  /** Where C++ puts the bytes for `copySmallBytes`. */
  smallBytes(): ArrayBuffer;
  /** Tells C++ where to find the running call: in a frame, and on an async resource. */
  setCallKeys(inFrame: object, onResource: symbol | undefined): void;

  hasJvm(): boolean;
  /** Offers this environment for System.loadLibrary: the main thread's is taken, or else the oldest worker's. */
  serve(runtimeDirectory: string, connect: () => void, onFailure: FailureHandler, isMainThread: boolean): void;
  serves(): boolean;
  /** Waits for a launch that another thread is making. Undefined if no thread has tried. */
  earlierLaunch(): Launch | undefined;
  /** Gives the earlier launch if there was one. */
  launch(libjvm: string, options: string[], runtimeDirectory: string, description: string): Launch;
  /** From now on, Node's listeners take no signal away from HotSpot for good. Where Java owns the process, none at all. */
  shareSignals(javaOwnsProcess: boolean): void;
  /** Both set the default of all isolates, and tell whether the ICU of this major version knows the value. */
  setTimeZone(icuVersion: string, id: string): boolean;
  setLocale(icuVersion: string, languageTag: string): boolean;
  /** Adds an own property that shows wherever the object's interceptors have none, and without calling them. */
  defineBeneath(object: object, name: string, value: unknown): void;
  runLauncher(libjli: string, commandLine: string[]): void;
}

/** Until the addon is installed, decorators work and all else says what is missing. */
export let native: Addon = new Proxy({} as Addon, {
  get(_target: Addon, name: string): unknown {
    if (name === "hasJvm") return () => false;
    throw new Error("No JVM is running. Start one with Jvm.builder().launch().");
  },
});

export function setAddon(addon: Addon): void {
  native = addon;
}

/** After a shutdown. The bridge's own calls go on, since Java's threads may still reach it. */
export function refuseJava(): void {
  const refuse = (): never => {
    throw new Error("The JVM has been shut down, and a process cannot start another.");
  };
  native = { ...native, hasJvm: () => false, call: refuse, callDirect: refuse, prepareJob: refuse };
}
