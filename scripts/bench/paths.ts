// The cases that Turns.java runs. Any build can run each of them.
import { progress } from "../workspace";
import { type Build, CURRENT, type Harness } from "./harness";
import type { Result } from "./results";
import { measureInTurns, type Way } from "./turns";
import { PATHS } from "./words";

interface Path extends Omit<Way, "build"> {
  lengths: "paths" | "workers" | "crowd";
  /** The other ways to do its work. */
  peers?: Record<string, Omit<Way, "build">>;
}

const PEERS: Readonly<Record<string, Path["peers"]>> = {
  React: { plainNode: { path: "ServicePath$ReactInPlainNode" } },
};

export const THREADED_PATHS: Readonly<Record<string, Path>> = {
  Workers: {
    path: "Workers",
    flags: ["-Dtsjni.workers=2"],
    lengths: "workers",
    peers: { oneWorker: { path: "Workers" } },
  },
  CrowdP99: { path: "Crowd", lengths: "crowd", peers: { firstComeFirstServed: { path: "Crowd$InOrder" } } },
};

function pathOf(name: string): Path {
  return name in PATHS ? { path: `ServicePath$${name}`, lengths: "paths", peers: PEERS[name] } : THREADED_PATHS[name];
}

/** A round goes through all paths, so that a slow spell of the machine meets only some of each one's samples. */
async function inRounds(
  harness: Harness,
  names: string[],
  waysOf: (path: Path) => Record<string, Way>,
  repeats: number = 1,
): Promise<Result[]> {
  const roundsOf = (name: string): number => repeats * harness.lengths[pathOf(name).lengths].rounds;
  const rounds = Math.max(...names.map(roundsOf));
  const results: Result[] = [];
  for (let round = 1; round <= rounds; round++) {
    progress(`Round ${round} of ${rounds}`);
    for (const name of names.filter((each) => round <= roundsOf(each))) {
      const path = pathOf(name);
      results.push(...(await measureInTurns(harness, name, waysOf(path), harness.lengths[path.lengths])));
    }
  }
  return results;
}

export function measureBesidePeers(harness: Harness, names: string[]): Promise<Result[]> {
  return inRounds(harness, names, (path) => {
    const ways = Object.entries({ tsjni: path, ...path.peers });
    return Object.fromEntries(ways.map(([name, way]) => [name, { ...way, build: CURRENT }]));
  });
}

export function measureOnBuilds(
  harness: Harness,
  names: string[],
  builds: Build[],
  repeats: number,
): Promise<Result[]> {
  const waysOf = (path: Path): Record<string, Way> =>
    Object.fromEntries(builds.map((build) => [build.name, { ...path, build }]));
  return inRounds(harness, names, waysOf, repeats);
}
