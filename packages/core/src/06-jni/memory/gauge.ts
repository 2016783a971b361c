import { performance } from "node:perf_hooks";
import { Pacer } from "../../04-runtime/pacer";

/**
 * Each collector sees only its own heap, and a small dead object there may be all that holds a large one on the
 * other side. This watches one heap fill, and then has the other side's collector run.
 */
export class Gauge {
  readonly #measure: () => number;
  readonly #relieve: () => void;
  readonly #threshold: number;
  readonly #pacer: Pacer = new Pacer(1 / 20);
  #nextLook: number = 0;
  #lowest: number = 1;
  #latest: number = 0;

  constructor(measure: () => number, relieve: () => void, threshold: number) {
    this.#measure = measure;
    this.#relieve = relieve;
    this.#threshold = threshold;
  }

  look(): void {
    // Allocating anything large takes longer than the short pause, and filling a heap that is calm than the long one.
    if (performance.now() < this.#nextLook) return;
    // Relief makes handles too, and must not start itself again. A stop would skip the `finally`, so this expires.
    this.#nextLook = performance.now() + 10_000;
    let isCalm = false;
    try {
      const fullness = this.#measure();
      isCalm = fullness < this.#threshold / 2 && fullness - this.#latest < 0.002;
      this.#judge(fullness);
    } finally {
      this.#nextLook = performance.now() + (isCalm ? 0.5 : 0.05);
    }
  }

  #judge(fullness: number): void {
    const step = Math.max(0, fullness - this.#latest);
    this.#latest = fullness;
    this.#lowest = Math.min(this.#lowest, fullness);
    if (fullness < this.#threshold || fullness - this.#lowest < Math.max((1 - this.#lowest) / 4, 0.02)) return;
    const relieve = (): void => {
      this.#relieve();
      this.#lowest = fullness;
    };
    const isEmergency = fullness + 2 * step >= 0.8;
    if (isEmergency) this.#pacer.run(relieve);
    else this.#pacer.runIfRested(relieve);
  }
}
