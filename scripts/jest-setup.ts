// Gives each run an empty folder for the fixtures of test/support/projects.ts, so none is older than the run.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isRunning } from "./build-once";

const PREFIX: string = `tsjni-fixtures-${process.getuid?.()}-`;

/** A run that was killed had no teardown. */
function removeAbandoned(): void {
  for (const name of readdirSync(tmpdir()).filter((each) => each.startsWith(PREFIX))) {
    const owner = Number.parseInt(name.slice(PREFIX.length), 10);
    if (!isRunning(owner)) rmSync(join(tmpdir(), name), { recursive: true, force: true });
  }
}

export default function setUp(): void {
  removeAbandoned();
  process.env.TEST_FIXTURES = mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`));
}
