/** How JVMs take turns. Each round has new ones, since how well a JVM compiles a path differs from one to the next. */
export interface TurnLengths {
  rounds: number;
  warmUpMillis: number;
  turns: number;
  turnMillis: number;
}

/** How often and for how long each part measures. */
export interface Lengths {
  /** Each is a new JVM for each way. The warm-ups and the samples are in the benchmarks' annotations. */
  jmhRounds: number;
  jmhFlags: readonly string[];
  paths: TurnLengths;
  workers: TurnLengths;
  crowd: TurnLengths;
  starts: number;
  scaleSamples: number;
  serviceRounds: number;
  /** For each route, at each of two numbers of connections. */
  warmUpSeconds: Readonly<Record<"tsjni" | "sidecar" | "graalJs", number>>;
  /** Of one round, by the number of connections. */
  loadSeconds: ReadonlyMap<number, number>;
  buildRounds: number;
}

/** The whole run must fit into 22 minutes on two cores. A quarter of that is GraalJS warming up. */
export const FOR_MANUAL: Lengths = {
  jmhRounds: 2,
  jmhFlags: [],
  paths: { rounds: 2, warmUpMillis: 2000, turns: 6, turnMillis: 100 },
  workers: { rounds: 2, warmUpMillis: 1500, turns: 6, turnMillis: 100 },
  crowd: { rounds: 1, warmUpMillis: 3000, turns: 3, turnMillis: 2000 },
  starts: 25,
  scaleSamples: 3,
  serviceRounds: 2,
  warmUpSeconds: { tsjni: 4, sidecar: 4, graalJs: 18 },
  // The first request on each connection is slow, and they must be well under 1%.
  loadSeconds: new Map([
    [1, 1],
    [16, 1],
    [200, 4],
  ]),
  buildRounds: 2,
};

/** All rows must fit into 5 minutes. */
export const FOR_COMPARISON: Lengths = {
  ...FOR_MANUAL,
  paths: { rounds: 3, warmUpMillis: 2000, turns: 10, turnMillis: 100 },
  workers: { rounds: 3, warmUpMillis: 1500, turns: 10, turnMillis: 100 },
  crowd: { rounds: 3, warmUpMillis: 2000, turns: 4, turnMillis: 1000 },
  starts: 40,
};

const MOMENT: TurnLengths = { rounds: 1, warmUpMillis: 20, turns: 1, turnMillis: 20 };

/** Shows that everything runs. Its figures mean nothing. */
export const SMOKE: Lengths = {
  jmhRounds: 1,
  jmhFlags: ["-wi", "0", "-i", "1", "-r", "20ms"],
  paths: MOMENT,
  workers: MOMENT,
  crowd: { ...MOMENT, warmUpMillis: 300, turnMillis: 300 },
  starts: 1,
  scaleSamples: 1,
  serviceRounds: 1,
  warmUpSeconds: { tsjni: 0, sidecar: 0, graalJs: 0 },
  loadSeconds: new Map([[16, 1]]),
  buildRounds: 1,
};
