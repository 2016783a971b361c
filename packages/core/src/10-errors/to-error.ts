import { attempt } from "../01-system/attempt";
import { afterStop } from "../04-runtime/after-stop";
import { perRuntime } from "../04-runtime/per-runtime";
import { type Capture, captureStack, withoutStack } from "../05-stack/frames";
import { requireStackRoom } from "../05-stack/stack-room";
import { Mode } from "../06-jni/addon/wire";
import { Attachment, attachmentOf } from "../06-jni/attachment";
import { Handle, handleOf, standFor } from "../06-jni/handle";
import { type Known, knownMethod } from "../06-jni/known";
import type { Library } from "../09-library/library";
import { JavaException } from "./java-exception";
import { type ErrorClass, errorClassOf } from "./mapped";
import { traceOf } from "./traces";

const THROWABLE: string = "java.lang.Throwable";
const getMessage: Known<string | null> = knownMethod(THROWABLE, "getMessage", "()LString;");
const getCause: Known<Handle | null> = knownMethod(THROWABLE, "getCause", "()LThrowable;", Mode.handle);

/** Is attached to a Throwable that was made for something that TypeScript threw. */
export class Thrown extends Attachment {
  readonly value: unknown;

  constructor(throwable: Handle, value: unknown) {
    super(throwable);
    this.value = value;
  }
}

const UNREADABLE: string = "A Java exception that could not be read. The stack or the heap may be full.";
/** A class may make up a new cause each time that it is asked. */
const MOST_CAUSES: number = 100;

type Caught = { error: Error; mapped: ErrorClass | undefined } | undefined;

const progress: () => { isDescribing: boolean } = perRuntime(() => ({ isDescribing: false }));
afterStop(() => {
  progress().isDescribing = false;
});

/** What TypeScript catches for a Throwable: the same value each time. The library is by default the calling one. */
export function toError(throwable: Handle, library?: Library, depth: number = 0): unknown {
  const attached = attachmentOf(throwable);
  if (attached instanceof Thrown) return attached.value;
  // It is an instance of a TypeScript subclass.
  if (attached === throwable) return throwable;
  // With the stack or the heap exhausted, describing one exception throws the next.
  const state = progress();
  if (state.isDescribing) return bareErrorOf(throwable);

  state.isDescribing = true;
  let error: Error;
  let cause: Handle | null | undefined;
  try {
    const mapped = attempt(() => errorClassOf(throwable, library));
    const known = Handle.caughtOf(throwable) as Caught;
    const same = known?.mapped === mapped ? known?.error : undefined;
    // One that was made on a full stack is described again further up.
    if (same && Object.hasOwn(same, "stack") && same.message !== UNREADABLE) return same;
    error = same ?? bareErrorOf(throwable);
    Handle.noteCaught(throwable, { error, mapped } satisfies Caught);
    if (mapped) Object.setPrototypeOf(error, mapped.prototype);
    describe(error, throwable, captureStack());
    cause = depth < MOST_CAUSES ? attempt(() => getCause(throwable)) : null;
  } finally {
    state.isDescribing = false;
  }
  if (cause) attempt(() => define(error, "cause", toError(cause, library, depth + 1)));
  return error;
}

/** The same failure as a given library catches it. */
export function caughtBy(library: Library | undefined, error: unknown): unknown {
  const throwable = library && handleOf(error);
  return throwable ? toError(throwable, library) : error;
}

function bareErrorOf(throwable: Handle): Error {
  const error = withoutStack(() => new JavaException());
  // To replace V8's own stack would first format it, through whatever `prepareStackTrace` the program has set.
  delete error.stack;
  standFor(error, { find: () => throwable });
  define(error, "javaObject", throwable);
  return error;
}

function define(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

function messageOf(throwable: Handle): string {
  try {
    requireStackRoom();
    return getMessage(throwable) ?? "";
  } catch (failure) {
    const thrown = handleOf(failure);
    return thrown && !Handle.typeOf(thrown).isA("java.lang.VirtualMachineError")
      ? `Its getMessage() threw ${Handle.typeOf(thrown).name}.`
      : UNREADABLE;
  }
}

/** What an Error has of a Throwable, by the name of the property. Any method of the Throwable may itself throw. */
export const ERROR_PROPERTIES: Readonly<Record<string, (throwable: Handle, error: Error) => unknown>> = {
  javaObject: (throwable) => throwable,
  className: (throwable) => Handle.typeOf(throwable).name,
  name: (throwable) => Handle.typeOf(throwable).name,
  message: messageOf,
  stack: (throwable, error) => headingOf(error) + traceOf(throwable, captureStack()),
  cause: (throwable) => {
    const cause = getCause(throwable);
    return cause ? toError(cause) : undefined;
  },
};

function headingOf({ name, message }: Error): string {
  return message ? `${name}: ${message}` : name;
}

/** Most stacks are never read, and to write one out takes longer than all the rest of a throw. */
function defineStack(error: Error, throwable: Handle, captured: Capture): void {
  const heading = headingOf(error);
  let capture: Capture | undefined = captured;
  let stack: unknown = heading;
  Object.defineProperty(error, "stack", {
    configurable: true,
    get(): unknown {
      // Where the stack is too full for this, a later reader may do better.
      const trace = capture && attempt(() => traceOf(throwable, capture as Capture));
      if (trace !== undefined) [stack, capture] = [heading + trace, undefined];
      return stack;
    },
    set(value: unknown): void {
      [stack, capture] = [value, undefined];
    },
  });
}

/** Writes out the stack of the error for this object, if there is one, while its handle can still be used. */
export function finishErrorOf(handle: Handle): void {
  (Handle.caughtOf(handle) as Caught)?.error.stack;
}

function describe(error: Error, throwable: Handle, capture: Capture): void {
  const { name } = Handle.typeOf(throwable);
  define(error, "className", name);
  define(error, "name", name);
  define(error, "message", attempt(() => messageOf(throwable)) ?? UNREADABLE);
  attempt(() => defineStack(error, throwable, capture));
}
