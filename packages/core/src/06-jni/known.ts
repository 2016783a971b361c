import { codeOf, type MethodDescriptor, parseMethodDescriptor } from "../03-signatures/descriptor";
import { perRuntime } from "../04-runtime/per-runtime";
import { requireStackRoom } from "../05-stack/stack-room";
import { Access, nativeCalls } from "./addon/calls";
import type { Recipe, Wire } from "./addon/wire";
import { Mode } from "./addon/wire";
import type { Handle } from "./handle";

/** A Java method that the bridge itself calls. A test looks for each in the classes. Nothing checks its arguments. It is looked up at its first use. */
export interface Known<Result> {
  (...values: Wire[]): Result;
  /** The same call, made when its result crosses to Java. */
  recipe(...values: unknown[]): Recipe;
  /** The member's number in C++. */
  number(): number;
}

const classes: () => Map<string, Handle> = perRuntime(() => new Map());

/** A name that starts with a dot is one of the bridge's own classes. */
export function knownClass(name: string): Handle {
  let found = classes().get(name);
  if (!found) {
    if (name === ".Bridge") found = nativeCalls.bridgeClass();
    else if (name.startsWith(".")) found = findBridgeClass(`dev.tsjni.bridge${name}`);
    else found = nativeCalls.systemClass(name.replaceAll(".", "/"));
    classes().set(name, found);
  }
  return found;
}

const IN_JAVA_LANG: RegExp = /L([A-Z]\w*);/g;

export function fullDescriptorOf(short: string): string {
  return short.replace(IN_JAVA_LANG, "Ljava/lang/$1;");
}

function known<Result>(
  access: Access,
  owner: string,
  name: string,
  short: string,
  mode?: Mode,
  forApplication: boolean = false,
): Known<Result> {
  let number = -1;
  const resolve = (): number => {
    requireStackRoom();
    const descriptor = fullDescriptorOf(short);
    const { parameters, result } = parseMethodDescriptor(descriptor) as MethodDescriptor;
    const codes = (access === Access.virtual ? "L" : "") + parameters.map(codeOf).join("");
    const natural = result.length === 1 ? (result as Mode) : Mode.value;
    number = nativeCalls.member(knownClass(owner), access, name, descriptor, codes, mode ?? natural, forApplication);
    return number;
  };
  const call = (...values: Wire[]): Result =>
    nativeCalls.callKnown(number < 0 ? resolve() : number, ...values) as Result;
  call.recipe = (...values: unknown[]): Recipe => [number < 0 ? resolve() : number, ...values];
  call.number = (): number => (number < 0 ? resolve() : number);
  return call;
}

/** In the descriptors of these, `LString;` is short for `Ljava/lang/String;`, and so for all of java.lang. */
export function knownStatic<Result = void>(
  owner: string,
  name: string,
  descriptor: string,
  mode?: Mode,
): Known<Result> {
  return known(Access.static, owner, name, descriptor, mode);
}

/** A static method that goes on to the application's code, and so is called as that is: see `releases` of `member`. */
export function knownRelay<Result = void>(owner: string, name: string, descriptor: string): Known<Result> {
  return known(Access.static, owner, name, descriptor, undefined, true);
}

export function knownMethod<Result = void>(
  owner: string,
  name: string,
  descriptor: string,
  mode?: Mode,
): Known<Result> {
  return known(Access.virtual, owner, name, descriptor, mode);
}

export function knownConstructor(owner: string, descriptor: string): Known<Handle> {
  return known(Access.new, owner, "<init>", descriptor, Mode.handle);
}

const findBridgeClass: Known<Handle> = knownStatic(".Bridge", "find", "(LString;)LClass;", Mode.handle);
