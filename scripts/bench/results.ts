/** Samples of one way to do one case. A way may have several results, one for each round. */
export interface Result {
  /** A key of `CASES`. */
  work: string;
  /** A key of `WAYS`, or the name of a build. */
  way: string;
  samples: number[];
  unit: "ns" | "MB";
}

export function medianOf(samples: readonly number[]): number {
  const sorted = [...samples].sort((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** On a shared machine, this is the figure that a second run comes closest to. */
export function bestOf(samples: readonly number[]): number {
  return Math.min(...samples);
}

/**
 * Gives each way's samples. A shared machine's speed changes from one second to the next, and ways that take turns
 * meet the same changes. Every second turn goes backwards, so that no way gains from its place.
 */
export async function inTurns<T>(count: number, ways: readonly (() => T | Promise<T>)[]): Promise<T[][]> {
  const [samples, order]: [T[][], number[]] = [ways.map(() => []), [...ways.keys()]];
  for (let turn = 0; turn < count; turn++) {
    for (const index of order) samples[index].push(await ways[index]());
    order.reverse();
  }
  return samples;
}
