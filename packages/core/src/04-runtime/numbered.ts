/**
 * Values by number, for where most are deleted before the next is added. A Map would make a new table for every few of
 * those, so the latest stays outside it.
 */
export class Numbered<Value> {
  readonly #earlier: Map<number, Value> = new Map();
  #latestNumber: number = 0;
  #latest: Value | undefined = undefined;

  /** Each number is added once. */
  add(number: number, value: Value): void {
    if (this.#latest !== undefined) this.#earlier.set(this.#latestNumber, this.#latest);
    this.#latestNumber = number;
    this.#latest = value;
  }

  get(number: number): Value | undefined {
    return number === this.#latestNumber ? this.#latest : this.#earlier.get(number);
  }

  /** False if it was not there. */
  delete(number: number): boolean {
    if (number !== this.#latestNumber) return this.#earlier.delete(number);
    const wasThere = this.#latest !== undefined;
    this.#latest = undefined;
    return wasThere;
  }

  /** Oldest first. */
  values(): Value[] {
    return this.#latest === undefined ? [...this.#earlier.values()] : [...this.#earlier.values(), this.#latest];
  }
}
