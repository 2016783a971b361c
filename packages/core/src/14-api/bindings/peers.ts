import { perRuntime } from "../../04-runtime/per-runtime";
import { inPool } from "../../04-runtime/pool-mark";
import { Access } from "../../06-jni/addon/calls";
import { Handle, handleOf } from "../../06-jni/handle";
import { type JavaType, perType } from "../../07-reflection/java-type";
import { requireHandle, requireType } from "../../07-reflection/lookup";
import type { Member } from "../../07-reflection/members";
import { Mismatch } from "../../08-values/mismatch";
import type { Converter } from "../../08-values/shape-registry";
import type { Library } from "../../09-library/library";
import { illegalState } from "../../10-errors/to-throwable";
import { runningCall, runningLibrary } from "../../11-inbound/context/call-context";
import type { Handler } from "../../11-inbound/plan";
import { Overload } from "../../13-outbound/calls/overload";
import type { Loose } from "../typing/loose";
import type { ClassBinding, PeerClass } from "./binding";
import { isOrExtends, Pairings, type Peer } from "./pairings";

/** The Java object whose peer is being constructed is kept by call: a constructor may wait in `blocking`, or be stopped. */
const CONSTRUCTING: unique symbol = Symbol("constructing");
interface Constructing {
  [CONSTRUCTING]?: { handle: Handle; peerClass: PeerClass };
}
const outsideCalls: () => Constructing = perRuntime(() => ({}));

/** What `@javaClass` has bound to each Java class. */
const peerClasses: WeakMap<JavaType, PeerClass> = new WeakMap();

const hasNativeConstructor: (type: JavaType) => boolean = perType((type) =>
  type.members("declared").some((each) => each.name === "constructor" && each.is("native")),
);

/** The class itself and its superclasses, as far as they have one. */
const withNativeConstructors: (type: JavaType) => JavaType[] = perType((type) => {
  const found: JavaType[] = [];
  for (let each: JavaType | undefined = type; each && !each.isFromJdk; each = each.superclass)
    if (hasNativeConstructor(each)) found.push(each);
  return found;
});

export function notePeerClass(type: JavaType, { peerClass, library }: ClassBinding): void {
  peerClasses.set(type, peerClass);
  library.whenClosed(() => peerClasses.get(type) === peerClass && peerClasses.delete(type));
}

/**
 * Where the peer of a Java subclass extends this one, an object has only that. A subclass with a native `constructor`
 * of its own has other arguments, so `forConstructor` stops below it, and that constructor then replaces the peer.
 */
function mostSpecificOf(handle: Handle, base: PeerClass, forConstructor: boolean): PeerClass {
  let found: PeerClass | undefined;
  for (
    let type: JavaType | undefined = Handle.typeOf(handle);
    type && peerClasses.get(type) !== base;
    type = type.superclass
  ) {
    const bound = peerClasses.get(type);
    if (!bound || !isOrExtends(bound, base)) continue;
    const constructs = forConstructor && hasNativeConstructor(type);
    found = constructs ? undefined : (found ?? bound);
  }
  return found ?? base;
}

export function pair(handle: Handle, peerClass: PeerClass, peer: Peer, pairings = Pairings.of(handle)): Peer {
  pairings.add(peerClass, peer);
  return peer;
}

export function createPeer(handle: Handle, peerClass: PeerClass, values: unknown[], pairings?: Pairings): Peer {
  const call = (runningCall() ?? outsideCalls()) as Constructing;
  const outer = call[CONSTRUCTING];
  call[CONSTRUCTING] = { handle, peerClass };
  try {
    return pair(handle, peerClass, new peerClass(...values) as Peer, pairings);
  } finally {
    call[CONSTRUCTING] = outer;
  }
}

/** Undefined if it has none yet, and null once it is closed. */
export function presentPeer(handle: Handle, peerClass: PeerClass): Peer | null | undefined {
  return Pairings.of(handle).servingFor(peerClass)?.peer;
}

export function closedError(type: JavaType): Handle {
  return illegalState(`This ${type.name} is closed.`);
}

function openPeer(handle: Handle, peerClass: PeerClass): Peer {
  const pairings = Pairings.of(handle);
  const peer = pairings.servingFor(peerClass)?.peer;
  if (peer === null) throw closedError(Handle.typeOf(handle));
  if (!peer && inPool)
    throw new TypeError("Peers live in the first isolate. Take this handler out of its stateless suite.");
  if (peer) return peer;
  const specific = mostSpecificOf(handle, peerClass, false);
  if (!pairings.constructedWith) requireNoArguments(Handle.typeOf(handle), specific);
  return createPeer(handle, specific, pairings.constructedWith ?? [], pairings);
}

/** A copy has never run its class's constructor, and a peer without the arguments would answer for another object. */
function requireNoArguments(type: JavaType, peerClass: PeerClass): void {
  for (const each of withNativeConstructors(type)) {
    const bound = peerClasses.get(each);
    if (!bound || !isOrExtends(peerClass, bound)) continue;
    if (peerClass.length === 0 && !type.isA("java.io.Serializable") && !type.isA("java.lang.Cloneable")) return;
    throw illegalState(
      `This ${type.name} has no TypeScript state, since its native constructor has not run. ` +
        "For a clone or a deserialised copy, call constructor(...) in clone or in readObject.",
    );
  }
}

export function closePeer(handle: Handle, peerClass: PeerClass): unknown {
  const pairings = Pairings.of(handle);
  const pairing = pairings.servingFor(peerClass);
  const peer = pairing?.peer;
  if (pairing) pairing.peer = null;
  else pairings.add(mostSpecificOf(handle, peerClass, false), null);
  return peer ? dispose(peer) : undefined;
}

export function dispose(peer: Peer): unknown {
  return (peer.close ?? peer[Symbol.dispose] ?? peer[Symbol.asyncDispose])?.call(peer);
}

/** Undefined if the class has nothing for this instance native. */
export function peerHandler(peerClass: PeerClass, name: string, member: Member): Handler | undefined {
  if (member.name === "constructor") {
    return (handle: Handle, ...values: unknown[]) => {
      if (Pairings.of(handle).servingFor(peerClass))
        throw illegalState(`Call constructor() once, before any other native.`);
      createPeer(handle, mostSpecificOf(handle, peerClass, true), values);
      if (runningLibrary().tenure.options.reload) Pairings.of(handle).constructedWith = values;
    };
  }
  if (member.name === "close" && member.parameters.length === 0)
    return (handle: Handle) => closePeer(handle, peerClass);
  const method: unknown = peerClass.prototype[name];
  if (typeof method !== "function" || method === Reflect.get(Object.prototype, name)) return undefined;
  return (handle: Handle, ...values: unknown[]) => openPeer(handle, peerClass)[name]?.(...values);
}

function objectUnderConstruction(peer: object): Handle | undefined {
  for (let call = runningCall(); ; call = call.outer) {
    const found = ((call ?? outsideCalls()) as Constructing)[CONSTRUCTING];
    if (found && peer instanceof found.peerClass) return found.handle;
    if (!call?.isReentry() || !call.isRunning) return undefined;
  }
}

/** The Java object of a peer. A peer that stores it makes a cycle, which only `close()` or the slow collector frees. */
export function javaObjectOf<T = Loose>(peer: object): T {
  const handle = handleOf(peer) ?? objectUnderConstruction(peer);
  if (!handle) throw new TypeError("This object is no peer: Java did not make it, and it has not been given to Java.");
  return handle as T;
}

/** The peer of a Java object. It is made now if no native has been called yet. */
export function peerOf<T extends object>(object: object, peerClass: abstract new (...values: never[]) => T): T {
  return openPeer(requireHandle(object, "peerOf"), peerClass as unknown as PeerClass) as T;
}

/** A peer that TypeScript made gets its Java object from a constructor `(Void)`, which must not call a native. */
export function peerConverter(className: string, peerClass: PeerClass, library: Library): Converter {
  let bare: Overload | undefined;
  return {
    toJs: (handle: Handle) => openPeer(handle, peerClass),
    toJava(peer: Peer): Handle {
      if (!((peer as object) instanceof peerClass)) throw Mismatch.of(peerClass.name, peer);
      const type = requireType(className, library.loader);
      const member = type.members("constructors").find(({ descriptor }) => descriptor === "(Ljava/lang/Void;)V");
      if (!member)
        throw new Mismatch(
          `this ${peerClass.name} has no Java object. Add \`private ${type.simpleName}(Void unused) {}\` to make one.`,
        );
      bare ??= new Overload(type, member);
      const handle = bare.run(Access.new, [null]) as Handle;
      pair(handle, peerClass, peer);
      return handle;
    },
  };
}
