// Importing this puts a stand-in in the addon's place. What it does not model throws.
import type { NativePlan } from "../../src/06-jni/addon/bindings";
import { setAddon } from "../../src/06-jni/addon/parts";
import { Handle, SLOT } from "../../src/06-jni/handle";
import type { Shape } from "../../src/08-values/shape";
import { builtInShapes } from "../../src/12-kinds/registries";
import { classNamed, classOfInternalName, unmodelled } from "./classes";
import { handleFor, objectOf } from "./handles";
import { KNOWN_MEMBERS } from "./known-members";
import type { Registry } from "./shapes";

/** By their numbers, such as `Integer.valueOf`. */
export const memberNames: string[] = [];
/** The application's methods have no bodies, so calls of them are only noted. */
export const calls: { way: "call" | "callDirect"; member: string; wires: unknown[] }[] = [];
/** By their numbers. */
export const natives: (NativePlan & { method: string; refusal?: string; successor?: number })[] = [];
const prepared = new Set<number>();

const functions = {
  hasJvm: () => true,
  suspects: () => 0,
  bridgeClass: () => handleFor(classNamed("dev.tsjni.bridge.Bridge")),
  systemClass: (name) => handleFor(classOfInternalName(name)),
  member: (owner, _access, name) => memberNames.push(`${objectOf(owner).name.replace(/^.*\./, "")}.${name}`) - 1,
  callKnown(number, ...values) {
    const method = KNOWN_MEMBERS[memberNames[number]] ?? unmodelled(memberNames[number]);
    return method(...values.map((value) => (Handle.is(value) ? objectOf(value) : value)));
  },
  call: (number, ...wires) => void calls.push({ way: "call", member: memberNames[number], wires }),
  prepareDirect: (number) => void prepared.add(number),
  callDirect(number, ...wires) {
    if (!prepared.has(number)) throw new Error(`${memberNames[number]} was not prepared for callDirect.`);
    calls.push({ way: "callDirect", member: memberNames[number], wires });
  },
  release(handle) {
    handle[SLOT] = -1;
  },
  bind: (owner, name, descriptor, plan) =>
    natives.push({ ...plan, method: `${objectOf(owner).name}.${name}${descriptor}` }) - 1,
  rebind: (native, handler) => void Object.assign(natives[native], { handler }),
  replace: (native, successor) => void Object.assign(natives[native], { successor }),
  unbind: (native, refusal) => void Object.assign(natives[native], { refusal }),
};

setAddon(new Proxy(functions, { get: (_, name) => functions[name] ?? unmodelled(`the addon's ${String(name)}`) }));

/** Takes a type as source spells it, such as `Map<String, Long>`. */
export function shapeOf(type: string, values: "exact" | "json" = "exact"): Shape {
  const registry = builtInShapes().under(values);
  return registry.shape((objectOf(registry.handle) as Registry).idOf(type));
}
