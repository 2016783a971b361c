import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { Failure } from "../../1-base/failure";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";

/** Elsewhere the native parts need only what every such system has. */
export const USES_GLIBC: boolean = process.platform === "linux";

/** Asks the dynamic linker whether this machine has every library, and every version of one, that a file needs. */
export function requireLinkable(file: string, remedy: string): void {
  // The engine needs one library of ours, which a build puts beside it.
  const folders = [nativeDirectoryOf(thisTarget()), process.env.LD_LIBRARY_PATH];
  const { status, error, stdout, stderr } = spawnSync("ldd", [file], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", LD_LIBRARY_PATH: folders.filter(Boolean).join(delimiter) },
  });
  if (error) throw new Failure(`Cannot run ldd to check ${file}: ${error.message}\n  Put glibc's ldd on the PATH.`);
  // A fitted engine has weak needs, which may go unmet.
  const problems = (stdout + stderr)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && (status !== 0 || /not found/.test(line)) && !line.includes("weak version"));
  if (problems.length > 0) throw new Failure(`${file} cannot be loaded:\n    ${problems.join("\n    ")}\n${remedy}`);
}
