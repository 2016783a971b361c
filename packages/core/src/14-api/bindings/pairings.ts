import { Attachment, attachmentOf } from "../../06-jni/attachment";
import { type Finder, Handle, standFor } from "../../06-jni/handle";
import { attach, NO_TENURE } from "../../06-jni/memory/pressure";
import { runningLibrary } from "../../11-inbound/context/call-context";
import type { PeerClass } from "./binding";

export type Peer = Record<PropertyKey, ((...values: unknown[]) => unknown) | undefined>;

export function isOrExtends(peerClass: PeerClass, base: PeerClass): boolean {
  return peerClass === base || peerClass.prototype instanceof base;
}

/** Through this a peer refers to its Java object weakly, or neither could ever be collected. */
class Pairing implements Finder {
  readonly #all: Pairings;
  readonly peerClass: PeerClass;
  /** Null once closed. */
  peer: Peer | null;
  next: Pairing | undefined = undefined;

  constructor(all: Pairings, peerClass: PeerClass, peer: Peer | null) {
    this.#all = all;
    this.peerClass = peerClass;
    this.peer = peer;
  }

  find(): Handle {
    const { owner } = this.#all;
    if (!owner) throw new TypeError(`The Java object of this ${this.peerClass.name} has been collected.`);
    return owner;
  }
}

/**
 * The peers of one Java object: its class and a superclass may each have a peer class. They last until Java's next
 * collection at least, so they are a linked list, which takes the least memory.
 */
export class Pairings extends Attachment {
  #first: Pairing | undefined = undefined;
  /** The id of the tenure whose end drops them all. Zero once two libraries have peers here. */
  #tenure: number = 0;

  /** For the code of a reload to make its peer with. */
  declare constructedWith?: unknown[];

  static of(handle: Handle): Pairings {
    const attached = attachmentOf(handle);
    if (attached instanceof Pairings) return attached;
    if (attached !== undefined)
      throw new TypeError(`A ${Handle.typeOf(handle).name} that TypeScript extends cannot have a peer too.`);
    const pairings = new Pairings(handle);
    pairings.#tenure = runningLibrary().tenure.id;
    attach(handle, pairings, pairings.#tenure);
    return pairings;
  }

  /** The one that serves for this class. */
  servingFor(base: PeerClass): Pairing | undefined {
    let found: Pairing | undefined;
    for (let each = this.#first; each; each = each.next) {
      if (each.peerClass === base) return each;
      if (isOrExtends(each.peerClass, base)) found = each;
    }
    return found;
  }

  /** A peer replaces those of its own class and its superclasses. */
  add(peerClass: PeerClass, peer: Peer | null): void {
    if (this.#first) this.#share();
    const added = new Pairing(this, peerClass, peer);
    let last = added;
    for (let each = this.#first; each; each = each.next) {
      if (peer && isOrExtends(peerClass, each.peerClass)) continue;
      last.next = each;
      last = each;
    }
    last.next = undefined;
    this.#first = added;
    if (peer) standFor(peer, added);
  }

  #share(): void {
    const handle = this.#tenure !== 0 && this.#tenure !== runningLibrary().tenure.id && this.owner;
    if (!handle) return;
    this.#tenure = 0;
    attach(handle, this, NO_TENURE);
  }
}
