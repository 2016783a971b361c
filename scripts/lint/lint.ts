import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { progress, ROOT } from "../workspace";
import { clangFormat, clangTidy } from "./cpp";
import { cppLayers } from "./cpp-layers";
import type { Linter } from "./findings";
import { javacOnFixtures, javacOnModules, spotless } from "./java";
import { javaLayers } from "./java-layers";
import { layers } from "./layers";
import { moduleState } from "./module-state";
import { biome, tsc } from "./typescript";

const LINTERS: readonly Linter[] = [
  biome,
  tsc,
  layers,
  moduleState,
  javaLayers,
  cppLayers,
  spotless,
  javacOnModules,
  javacOnFixtures,
  clangFormat,
  clangTidy,
];

/** What git tracks, or would. */
function filesUnder(paths: string[]): string[] {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", ...paths];
  const listed = execFileSync("git", args, { cwd: ROOT, encoding: "utf8" }).split("\0");
  const files = listed.filter((file) => file !== "" && existsSync(join(ROOT, file)));
  if (files.length === 0) throw new Failure(`There are no files under ${paths.join(", ")}. Give paths from the root.`);
  return files;
}

/** A failing tool does not stop the others, so that one run shows all there is to fix. */
async function runAll(action: "check" | "format", paths: string[]): Promise<void> {
  const all = filesUnder(paths);
  const failed: string[] = [];
  for (const { name, pattern, [action]: step } of LINTERS) {
    const files = all.filter((file) => pattern.test(file));
    if (!step || files.length === 0) continue;
    progress(name);
    const report = await step(files);
    if (report === "") continue;
    console.error(report);
    failed.push(name);
  }
  const advice = action === "check" ? " `npm run format` fixes what is only layout." : "";
  if (failed.length > 0) throw new Failure(`Failed: ${failed.join(", ")}.${advice}`);
}

export function lint(paths: string[]): Promise<void> {
  return runAll("check", paths);
}

export function format(paths: string[]): Promise<void> {
  return runAll("format", paths);
}
