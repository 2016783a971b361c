// The CPU time of `mvn package` in a project from `tsjni init`, with that of every process that it starts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runQuietly } from "../workspace";
import { CURRENT, type Harness, withOwnRepository } from "./harness";
import type { Result } from "./results";

function secondsOfPackage(cwd: string, repository: string): number {
  const script = 'mvn -B -q "$1" package >&2 && times';
  const printed = execFileSync("bash", ["-c", script, "bash", repository], {
    stdio: "pipe",
    cwd,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  return [...printed.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds),
    0,
  );
}

export function measureBuilds({ lengths }: Harness): Result[] {
  const cwd = mkdtempSync(join(tmpdir(), "tsjni-bench-"));
  const edit = (path: string, text: string): void =>
    writeFileSync(join(cwd, path), readFileSync(join(cwd, path), "utf8").replace(text, `${text}x`));
  const changes: Record<string, () => void> = {
    CleanBuild: () => rmSync(join(cwd, "target"), { recursive: true }),
    UnchangedBuild: () => {},
    TypeScriptBuild: () => edit("src/main/typescript/index.ts", "Hello"),
    JavaBuild: () => edit("src/main/java/com/example/Greeter.java", '"Java'),
  };
  try {
    const repository = withOwnRepository();
    runQuietly(process.execPath, [CURRENT.command, "init", cwd]);
    secondsOfPackage(cwd, repository);
    return Array.from({ length: lengths.buildRounds }, () =>
      Object.entries(changes).map(([work, change]): Result => {
        change();
        return { work, way: "tsjni", samples: [1e9 * secondsOfPackage(cwd, repository)], unit: "ns" };
      }),
    ).flat();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
