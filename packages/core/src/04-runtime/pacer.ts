import { performance } from "node:perf_hooks";

/**
 * Keeps housekeeping, such as running a collector, to a share of the time: after each run, the work rests in proportion
 * to what that took. It is for work whose timing changes no result.
 */
export class Pacer {
  readonly #share: number;
  readonly #now: () => number;
  #restUntil: number = 0;
  #isPlanned: boolean = false;

  constructor(share: number, now: () => number = () => performance.now()) {
    this.#share = share;
    this.#now = now;
  }

  /** Rested or not. */
  run(work: () => void): void {
    const start = this.#now();
    work();
    this.#restUntil = start + (this.#now() - start) / this.#share;
  }

  runIfRested(work: () => void): void {
    if (this.#now() >= this.#restUntil) this.run(work);
  }

  /** On the loop, after the rest and so many milliseconds at least. Until then, further requests are part of this one. */
  runLater(work: () => void, shortestDelay: number): void {
    if (this.#isPlanned) return;
    const run = (): void => {
      this.#isPlanned = false;
      this.run(work);
    };
    setTimeout(run, Math.max(shortestDelay, this.#restUntil - this.#now())).unref();
    this.#isPlanned = true;
  }
}
