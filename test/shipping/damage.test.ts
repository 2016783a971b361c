import {
  closeSync,
  copyFileSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { outputOf } from "../support/processes";
import { LOADER_JAR, temporaryFolder } from "../support/projects";
import { buildGreeter, compileGreeter, ENGINE, MAIN, RUNTIME, start } from "./greeter";

const EM_RISCV = 243;

const [out, resources] = [temporaryFolder(), temporaryFolder()];
let classes: string;
beforeAll(async () => {
  classes = await compileGreeter();
  await outputOf(buildGreeter(["--out", out, "--resources", resources, "--no-check"]));
}, 400_000);

/** The standard error of a start while the file is damaged. */
async function errorWith(file: string, damage: (file: string) => void, libraryPath?: string) {
  copyFileSync(file, `${file}.whole`);
  try {
    damage(file);
    const classpath = [classes, resources, LOADER_JAR];
    const { status, stderr } = await start(temporaryFolder(), [MAIN], { classpath, libraryPath });
    expect(status).toBe(1);
    return stderr;
  } finally {
    renameSync(`${file}.whole`, file);
  }
}

function markAsRiscV(file: string) {
  const descriptor = openSync(file, "r+");
  writeSync(descriptor, Buffer.of(EM_RISCV), 0, 1, 18);
  closeSync(descriptor);
}

// The resources are whole, so these also show that a folder comes first.
test.each([
  ["is missing", rmSync, /is missing\. Copy the whole output folder/],
  ["is cut short", (file) => truncateSync(file, 4096), /has 4096 bytes, but was built with \d+\. Copy the whole/],
  ["is for another CPU", markAsRiscV, /is for another platform than this one\. Build with --target linux-/],
])("an engine in a folder that %s is an exception with the remedy", async (_, damage, message) => {
  const engine = join(out, "tsjni-runtime", ENGINE);
  const stderr = await errorWith(engine, damage, out);
  expect(stderr).toContain(`UnsatisfiedLinkError: ${engine}`);
  expect(stderr).toMatch(message);
});

test.each([
  ["is empty", () => "", "index is damaged. Build the jar again"],
  ["lacks its last line", (text) => text.replace(/.*\n$/, ""), "index is damaged. Build the jar again"],
  ["leads out of the cache", (text) => text.replace(" bridge.jar", " ../bridge.jar"), "A path leaves the folder."],
  ["is newer", (text) => text.replace("files 1", "files 4"), "has format 4, and this loader reads up to 3. Use the"],
])("an index that %s is an exception with the remedy", async (_, edit, message) => {
  const damage = (file: string) => writeFileSync(file, edit(readFileSync(file, "utf8")));
  expect(await errorWith(join(resources, RUNTIME, "index"), damage)).toContain(message);
});
