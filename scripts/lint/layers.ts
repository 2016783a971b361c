import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ICruiseResult, IForbiddenRuleType, IModule } from "dependency-cruiser";
import { ROOT } from "../workspace";
import type { Linter } from "./findings";

const SOURCES: readonly string[] = ["packages/core/src", "packages/cli/src"];
/** Some files must call each other, as the conversion of a value does the callback that it may hold. */
const LARGEST_CIRCLE: number = 8;

/** A layer is a folder whose name starts with its number. The files beside the layers are entry points, above all. */
function rulesOf(root: string, source: string): IForbiddenRuleType[] {
  const layers = readdirSync(join(root, source))
    .filter((name) => !name.endsWith(".ts"))
    .sort((left, right) => Number.parseInt(left, 10) - Number.parseInt(right, 10));
  return layers.map((layer, index) => ({
    name: "imports a value from a higher layer",
    severity: "error",
    from: { path: `^${source}/${layer}/` },
    to: { path: `^${source}/`, pathNot: `^${source}/(${layers.slice(0, index + 1).join("|")})/` },
  }));
}

const RULES: IForbiddenRuleType[] = [
  { name: "imports the cli", severity: "error", from: { path: "^packages/core/" }, to: { path: "^packages/cli/" } },
];

/** The largest groups whose members all reach each other, where `groupOf` says what a file counts as. */
function circlesOf(modules: readonly IModule[], groupOf: (file: string) => string): string[][] {
  const reach = new Map<string, Set<string>>(modules.map(({ source }) => [groupOf(source), new Set()]));
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies) reach.get(groupOf(source))?.add(groupOf(resolved));
  }
  // A Set's iteration also visits what is added on the way.
  for (const reached of reach.values()) {
    for (const each of reached) for (const next of reach.get(each) ?? []) reached.add(next);
  }
  const circles = [...reach].map(([start, reached]) =>
    [...reached].filter((each) => reach.get(each)?.has(start)).sort(),
  );
  return [...new Map(circles.map((circle) => [circle.join(), circle])).values()];
}

export async function layerFindingsIn(root: string): Promise<string> {
  const { cruise } = await import("dependency-cruiser");
  const { output } = await cruise([...SOURCES], {
    baseDir: root,
    includeOnly: "^packages/\\w+/src/",
    // Imports of types are gone once a file is compiled, and so do not count.
    tsPreCompilationDeps: false,
    validate: true,
    ruleSet: { forbidden: [...SOURCES.flatMap((source) => rulesOf(root, source)), ...RULES] },
  });
  const { modules, summary } = output as ICruiseResult;
  if (modules.length === 0) return "dependency-cruiser has read no TypeScript.\n";
  const folders = circlesOf(modules, dirname).filter((circle) => circle.length > 1);
  const files = circlesOf(modules, (file) => file).filter((circle) => circle.length > LARGEST_CIRCLE);
  return [
    ...summary.violations.map(({ from, to, rule }) => `${from} ${rule.name}: ${to}`),
    ...folders.map((circle) => `These folders import each other's values: ${circle.join(", ")}`),
    ...files.map((circle) => `More than ${LARGEST_CIRCLE} files import each other's values: ${circle.join(", ")}`),
  ]
    .map((finding) => `${finding}\n  See "Layers" in docs/architecture.md.\n`)
    .join("");
}

export const layers: Linter = {
  name: "dependency-cruiser",
  pattern: /^packages\/(core|cli)\/src\/.*\.ts$/,
  check: () => layerFindingsIn(ROOT),
};
