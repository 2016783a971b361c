import type { Target } from "../../../../core/src/02-installation/target";
import type { EngineChoice } from "../../1-base/configuration";
import type { AddonHolder } from "../addons/holders";
import { DEFAULT_ENGINE, ENGINE_22 } from "./engine";
import { findInstallation } from "./libnode/prefix";
import { OFFICIAL } from "./official/official";

const MAJORS_BY_ABI: Readonly<Record<number, number>> = {
  108: 18,
  115: 20,
  127: 22,
  131: 23,
  137: 24,
  141: 25,
  147: 26,
};

function versionOf(choice: EngineChoice): { abi: number; nodeMajor: number } {
  if (typeof choice === "string") return findInstallation(choice);
  return { abi: choice === 22 ? ENGINE_22.abi : OFFICIAL.abi, nodeMajor: choice };
}

function describe({ name, addons }: AddonHolder): string {
  const nodes = addons.map(({ abi = 0 }) => (MAJORS_BY_ABI[abi] ? `Node ${MAJORS_BY_ABI[abi]}` : `Node's ABI ${abi}`));
  return `${name} has an addon that only ${[...new Set(nodes)].join(" or ")} loads`;
}

function rebuilding({ packageName }: AddonHolder, major: number): string {
  if (!packageName) return `compile it against the headers of Node ${major}`;
  return `rebuild it: npx --yes --package=node@${major} --call "npm rebuild ${packageName}"`;
}

/**
 * The engine that was asked for, or else the newest that loads all addons. One that does not fit is no error, since
 * many packages work without theirs. `holders` have only the addons for their own targets.
 */
export function chooseEngine(
  asked: EngineChoice | undefined,
  targets: readonly Target[],
  holders: readonly AddonHolder[],
): { choice: EngineChoice; warnings: string[] } {
  const unfitFor = (choice: EngineChoice): AddonHolder[] =>
    holders.filter(({ addons }) => addons.every(({ abi }) => abi !== undefined && abi !== versionOf(choice).abi));
  const canBe22 = asked === undefined && targets.every((target) => target === ENGINE_22.target);
  const choice = canBe22 && unfitFor(22).length < unfitFor(DEFAULT_ENGINE).length ? 22 : (asked ?? DEFAULT_ENGINE);
  const reasons = asked === undefined && choice === 22 ? unfitFor(DEFAULT_ENGINE) : [];
  const unfit = unfitFor(choice);
  const warnings = [
    ...reasons
      .filter((holder) => !unfit.includes(holder))
      .map(
        (each) =>
          `The engine is Node 22, because ${describe(each)}.\n  For Node 26, ${rebuilding(each, DEFAULT_ENGINE)}`,
      ),
    ...unfit.map((each) => {
      const { nodeMajor } = versionOf(choice);
      return `${describe(each)}, and the engine is Node ${nodeMajor}.\n  To use the addon, ${rebuilding(each, nodeMajor)}`;
    }),
  ];
  return { choice, warnings: [...new Set(warnings)] };
}
