/** What state belongs to. A module declares the part that it needs, and each owner makes its own at the first use. */
export class Owner {
  static #declared: number = 0;
  readonly #parts: unknown[] = [];

  static part<Whose extends Owner, Part extends object>(create: (owner: Whose) => Part): (owner: Whose) => Part {
    const index = Owner.#declared++;
    return (owner) => {
      owner.#parts[index] ??= create(owner);
      return owner.#parts[index] as Part;
    };
  }
}
