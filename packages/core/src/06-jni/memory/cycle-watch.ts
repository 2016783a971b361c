/** What a watch may ask and do. Fullness goes from 0 to 1. */
export interface WatchedHeap {
  /** As of the latest collection. */
  settledFullness(): number;
  /** The number of Java objects that could be in a cycle. */
  suspects(): number;
  /** Runs both plain collectors, and gives the fullness after that. */
  collectPlainly(): number;
  /** The same for the collector of cycles. */
  collectCycles(): number;
}

const [LEAST_FULLNESS, DANGEROUS]: number[] = [0.5, 0.85];

/**
 * Decides when a heap is worth the long pause of looking for cycles: when it stays full after plain collections, and more
 * Java objects are known than before, as each cycle holds one. Each look in vain makes the next one wait for more of them.
 */
export class CycleWatch {
  readonly #heap: WatchedHeap;
  /** The least of each since the latest look. */
  #fullness: number = 0;
  #suspects: number = 0;
  #tolerance: number = 1;

  constructor(heap: WatchedHeap) {
    this.#heap = heap;
  }

  /** Call it when dead handles have just been let go of. */
  look(): void {
    const heap = this.#heap;
    const [fullness, suspects] = [heap.settledFullness(), heap.suspects()];
    this.#fullness = Math.min(this.#fullness, fullness);
    this.#suspects = Math.min(this.#suspects, suspects);
    const bound = Math.max(LEAST_FULLNESS, this.#fullness + (1 - this.#fullness) / 4);
    if (fullness < bound || suspects < this.#suspects + (fullness < DANGEROUS ? this.#tolerance : 1)) return;
    const live = heap.collectPlainly();
    this.#fullness = live < bound ? live : heap.collectCycles();
    this.#suspects = heap.suspects();
    this.#tolerance = this.#fullness < live - 0.05 ? 1 : 4 * this.#tolerance;
  }
}
