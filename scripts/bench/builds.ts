// The CPU time of `mvn package` in a project from `tsjni init`, with that of every process that it starts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILD, DIST, progress, runQuietly } from "../workspace";
import type { Result } from "./table";

const ROUNDS: number = 3;
/** The user's own repository may hold another build of the same version of the plugin. */
const REPOSITORY: string = join(BUILD, "bench-repository");

function secondsOfPackage(cwd: string): number {
  const script = 'mvn -B -q "-Dmaven.repo.local=$1" package >&2 && times';
  const printed = execFileSync("bash", ["-c", script, "bash", REPOSITORY], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  return [...printed.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds),
    0,
  );
}

export function measureBuilds(): Result[] {
  progress("Measuring Maven builds");
  const cwd = mkdtempSync(join(tmpdir(), "tsjni-bench-"));
  const edit = (path: string, text: string): void =>
    writeFileSync(join(cwd, path), readFileSync(join(cwd, path), "utf8").replace(text, `${text}x`));
  const changes: Record<string, () => void> = {
    clean: () => rmSync(join(cwd, "target"), { recursive: true }),
    tsjni: () => {},
    oneLineOfTypeScript: () => edit("src/main/typescript/index.ts", "Hello"),
    oneLineOfJava: () => edit("src/main/java/com/example/Greeter.java", '"Java'),
  };
  try {
    rmSync(join(REPOSITORY, "dev/tsjni"), { recursive: true, force: true });
    runQuietly(process.execPath, [join(DIST, "bin.cjs"), "init", cwd]);
    secondsOfPackage(cwd);
    return Array.from({ length: ROUNDS }, () =>
      Object.entries(changes).map(([way, change]) => {
        change();
        return { benchmark: `UnchangedBuild.${way}`, samples: [secondsOfPackage(cwd)], unit: "s" };
      }),
    ).flat();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
