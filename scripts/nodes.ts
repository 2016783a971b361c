import { thisTarget } from "../packages/cli/src/1-base/targets";
import { nodePackageOf, OFFICIAL } from "../packages/cli/src/2-inputs/engine/official/official";
import { fetchPackage } from "../packages/cli/src/2-inputs/npm/fetch-package";
import type { Target } from "../packages/core/src/02-installation/target";
import { progress } from "./workspace";

/** The stock Nodes that tsjni supports. Each one's headers serve its whole major, on all targets. */
export const NODE_VERSIONS: Readonly<Record<number, string>> = {
  20: "20.20.2",
  22: "22.24.0",
  24: "24.24.0",
  26: OFFICIAL.targets["linux-x64"].version,
};
export const NODE_MAJORS: number[] = Object.keys(NODE_VERSIONS).map(Number);

/** npm does not have each release for each target. */
const OTHER_VERSIONS: Partial<Record<Target, Readonly<Record<number, string>>>> = {
  "win32-x64": { 26: OFFICIAL.targets["win32-x64"].version },
  "darwin-arm64": { 22: "22.23.3", 24: "24.23.0", 26: "26.14.0" },
};

/** The folder of a stock Node, with its program in `bin`. That of Linux has `include/node`. */
export function fetchNode(major: number, target: Target = thisTarget()): Promise<string> {
  const version = OTHER_VERSIONS[target]?.[major] ?? NODE_VERSIONS[major];
  return fetchPackage(`${nodePackageOf(target)}@${version}`, undefined, progress);
}
