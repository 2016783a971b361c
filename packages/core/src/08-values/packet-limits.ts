/** The limits of one copied value. The bridge's Limits.java has the same. */
export const Limits = {
  depth: 500,
  /** Cycles are looked for only below this depth, which few values reach. */
  cycleDepth: 16,
  values: 20_000_000,
  characters: 250_000_000,
  /** So many keys of maps get a number, by which they are repeated. */
  names: 128,
  /** Up to these, a packet is one string. */
  smallBytes: 255,
  smallText: 2048,
} as const;
