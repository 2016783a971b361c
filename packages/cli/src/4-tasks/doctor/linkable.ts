import { spawnSync } from "node:child_process";
import { Failure } from "../../1-base/failure";

/** Asks the dynamic linker whether this machine has every library, and every version of one, that a file needs. */
export function requireLinkable(file: string, remedy: string): void {
  const { status, error, stdout, stderr } = spawnSync("ldd", [file], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  if (error) throw new Failure(`Cannot run ldd to check ${file}: ${error.message}\n  Put glibc's ldd on the PATH.`);
  // A fitted engine has weak needs, which may go unmet.
  const problems = (stdout + stderr)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && (status !== 0 || /not found/.test(line)) && !line.includes("weak version"));
  if (problems.length > 0) throw new Failure(`${file} cannot be loaded:\n    ${problems.join("\n    ")}\n${remedy}`);
}
