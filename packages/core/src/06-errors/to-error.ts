import { afterStop } from "../01-base/stack/after-stop";
import { requireStackRoom } from "../01-base/stack/stack-room";
import { native } from "../02-jni/addon";
import { Handle, standFor } from "../02-jni/handle";
import { type Known, knownMethod } from "../02-jni/known";
import { JavaException } from "./java-exception";
import { errorClassOf } from "./mapped";
import { mergeCurrentStack, traceLinesOf } from "./traces";

const THROWABLE: string = "java.lang.Throwable";
const getMessage: Known<string | null> = knownMethod(THROWABLE, "getMessage", "()LString;");
const getCause: Known<Handle | null> = knownMethod(THROWABLE, "getCause", "()LThrowable;", "H");

/** Is attached to a Throwable that was made for something that TypeScript threw. */
export class Thrown {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

const errors: WeakMap<Handle, Error> = new WeakMap();
let describing: boolean = false;
afterStop(() => {
  describing = false;
});

/** What TypeScript catches for a Throwable: the same value each time. */
export function toError(throwable: Handle): unknown {
  const attached = native.attachment(throwable);
  if (attached instanceof Thrown) return attached.value;
  const known = errors.get(throwable);
  if (known) return known;

  const error = new JavaException();
  errors.set(throwable, error);
  standFor(error, () => throwable);
  define(error, "javaObject", throwable);
  // With the stack or the heap exhausted, describing one exception throws the next.
  if (describing) return error;
  describing = true;
  try {
    describe(error, throwable);
  } catch {
    define(error, "message", "A Java exception that could not be read. The stack or the heap may be full.");
  } finally {
    describing = false;
  }
  return error;
}

function define(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

function describe(error: Error, throwable: Handle): void {
  const type = Handle.typeOf(throwable);
  define(error, "name", type.name);
  define(error, "className", type.name);
  requireStackRoom();
  const message = getMessage(throwable) ?? "";
  define(error, "message", message);
  const mapped = errorClassOf(type);
  if (mapped) Object.setPrototypeOf(error, mapped.prototype);

  mergeCurrentStack(throwable);
  define(error, "stack", [message ? `${type.name}: ${message}` : type.name, ...traceLinesOf(throwable)].join("\n"));
  const cause = getCause(throwable);
  if (!cause) return;
  describing = false;
  define(error, "cause", toError(cause));
}
