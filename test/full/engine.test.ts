import { readdirSync } from "node:fs";
import { join } from "node:path";
import { withElf } from "../../packages/cli/src/2-inputs/binaries/elf";
import { versionNeedsOf } from "../../packages/cli/src/2-inputs/binaries/version-needs";
import { filesOfOfficial, prepareOfficial } from "../../packages/cli/src/2-inputs/engine/official/official";
import { audit } from "../../scripts/engine/audit";
import { fetchNode } from "../../scripts/nodes";
import { DIST, ROOT } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";

test("the pinned engine passes the audit", async () => {
  const [node, engine] = [await fetchNode(26), await prepareOfficial("linux-x64")];
  expect(await audit("linux-x64", join(node, "bin/node"), join(engine, filesOfOfficial("linux-x64").library))).toMatch(
    /^All \d{4} uses/,
  );
}, 600_000);

test("our own files need no more than glibc 2.28 and GCC 8's libstdc++", () => {
  const NEWEST = { GLIBC: "2.28", GLIBCXX: "3.4.25", CXXABI: "1.3.11", GCC: "7.0.0" };
  const isTooNew = ({ name }) => {
    const [library, version] = name.split("_");
    return !(version.localeCompare(NEWEST[library] ?? "", "en", { numeric: true }) <= 0);
  };
  const runtime = join(DIST, "runtime");
  const files = readdirSync(runtime, { recursive: true }).filter((file) => /^linux-\w+\/./.test(file));
  const tooNew = files.flatMap((file) =>
    withElf(join(runtime, file), versionNeedsOf)
      .filter(isTooNew)
      .flatMap(({ name, symbols }) => symbols.map((symbol) => `${file}: ${symbol.name}@${name}`)),
  );
  expect(files).toContain("linux-x64/tsjni.node");
  expect(tooNew).toEqual([]);
});

test("ThreadSanitizer finds no race in the lock or in the handovers between threads, and does find one without the lock", async () => {
  const [source, program] = [join(ROOT, "packages/native/src"), join(temporaryFolder(), "races")];
  const parts = [
    "runtime/fair_lock.cc",
    "runtime/home_thread.cc",
    "values/blocks.cc",
    "platform/linux/system.cc",
    "platform/posix/system.cc",
  ];
  const files = [join(__dirname, "races.cc"), ...parts.map((part) => join(source, part))];
  await outputOf(
    execute(process.env.CXX ?? "c++", [
      "-std=c++20",
      "-O1",
      "-g",
      "-fsanitize=thread",
      ...[source, join(source, "platform/linux")].flatMap((folder) => ["-I", folder]),
      ...files,
      "-o",
      program,
    ]),
  );
  // The sanitizer needs its addresses, which a random layout may take.
  const run = (...args) => execute("setarch", ["--addr-no-randomize", program, ...args]);
  expect(await run()).toMatchObject({ status: 0, stderr: "" });
  await expect(run("unlocked")).rejects.toThrow("data race");
});
