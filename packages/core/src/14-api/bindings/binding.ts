import { requireValues } from "../../02-installation/values-setting";
import type { Target } from "../../03-signatures/target";
import type { Capture } from "../../05-stack/frames";
import type { Library } from "../../09-library/library";
import type { Handler } from "../../11-inbound/plan";
import type { BindingOptions } from "../typing/handlers";

interface Declared {
  library: Library;
  /** Where the user wrote it. */
  capture: Capture;
  /** A suite that holds it has been marked so. */
  stateless?: boolean;
}

export interface FunctionBinding extends Declared {
  kind: "function";
  target: Target;
  options: BindingOptions;
  /** Asked at link time, when other decorators have had their turn. */
  handler(): Handler;
  /** What the compiler recorded under `emitDecoratorMetadata`. */
  parameterTypes?(): unknown[] | undefined;
}

export type PeerClass = (new (...values: unknown[]) => object) & Record<string, unknown>;

export interface ClassBinding extends Declared {
  kind: "class";
  className: string;
  peerClass: PeerClass;
  asPeer: boolean;
  methods: Readonly<Record<string, BindingOptions | undefined>>;
}

export type Binding = FunctionBinding | ClassBinding;

const BINDINGS: string = "tsjni:bindings";

export function addBindingTo(holder: object, binding: Binding): void {
  const bindings = bindingsOn(holder);
  bindings.push(binding);
  Reflect.defineMetadata(BINDINGS, bindings, holder);
}

export function bindingsOn(holder: object): Binding[] {
  return Reflect.getOwnMetadata(BINDINGS, holder) ?? [];
}

export function validOptions(options: BindingOptions): BindingOptions {
  const { live, timeout, values, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) throw new TypeError(`A binding has no option "${unknown}". Its options are live, timeout and values.`);
  if (values !== undefined) requireValues(values);
  if (timeout !== undefined && ((timeout | 0) !== timeout || timeout < 0)) {
    throw new TypeError(`timeout is a whole number of milliseconds, or 0 for no limit, but got ${timeout}.`);
  }
  if (live !== undefined && typeof live !== "boolean" && !Array.isArray(live)) {
    throw new TypeError("live is true, or an array with the indexes of the Java parameters to keep live.");
  }
  return options;
}

export function optionsOf(methods: ClassBinding["methods"], name: string): BindingOptions {
  return (Object.hasOwn(methods, name) ? methods[name] : undefined) ?? {};
}
