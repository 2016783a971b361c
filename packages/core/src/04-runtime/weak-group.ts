/** A set that can be listed, and keeps no member alive. */
export class WeakGroup<Member extends object> {
  readonly #references: Set<WeakRef<Member>> = new Set();
  #nextPruning: number = 64;

  /** The result is for `delete`. */
  add(member: Member): WeakRef<Member> {
    if (this.#references.size >= this.#nextPruning) this.#nextPruning = Math.max(64, 2 * this.list().length);
    const reference = new WeakRef(member);
    this.#references.add(reference);
    return reference;
  }

  delete(reference: WeakRef<Member>): void {
    this.#references.delete(reference);
  }

  /** Oldest first. */
  list(): Member[] {
    const members: Member[] = [];
    for (const reference of this.#references) {
      const member = reference.deref();
      if (member) members.push(member);
      else this.#references.delete(reference);
    }
    return members;
  }
}
