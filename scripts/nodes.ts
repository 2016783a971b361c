import { thisTarget } from "../packages/cli/src/1-base/targets";
import { OFFICIAL } from "../packages/cli/src/2-inputs/engine/official/official";
import { fetchPackage } from "../packages/cli/src/2-inputs/npm/fetch-package";
import type { Target } from "../packages/core/src/01-base/installation/target";
import { progress } from "./workspace";

/** The stock Nodes that tsjni supports. Each one's headers serve its whole major, on all targets. */
export const NODE_VERSIONS: Readonly<Record<number, string>> = {
  20: "20.20.2",
  22: "22.24.0",
  24: "24.24.0",
  26: OFFICIAL.version,
};
export const NODE_MAJORS: number[] = Object.keys(NODE_VERSIONS).map(Number);

/** The folder of a stock Node, with `bin/node` and `include/node`. */
export function fetchNode(major: number, target: Target = thisTarget()): Promise<string> {
  return fetchPackage(`node-${target}@${NODE_VERSIONS[major]}`, undefined, progress);
}
