// The entry of every npm script. It is plain JavaScript because it runs before anything is installed.
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { missingPrerequisites } = require("./prerequisites");

const PNPM = "10.34.9";
const root = join(__dirname, "..");
const [task] = process.argv.slice(2);

function installDependencies() {
  const home = join(root, ".tools", `pnpm-${PNPM}`);
  const pnpm = join(home, "node_modules/pnpm/bin/pnpm.cjs");
  const stamp = join(root, "node_modules/.tsjni-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  // Standard output stays free for the npm command that may have called this.
  const options = { cwd: root, stdio: ["ignore", 2, 2], env: { ...process.env, CI: "true" } };
  if (!existsSync(pnpm)) {
    const flags = ["--no-save", "--ignore-scripts", "--global=false", "--dry-run=false", "--loglevel=error"];
    execFileSync("npm", ["install", ...flags, "--prefix", home, `pnpm@${PNPM}`], options);
  }
  execFileSync(process.execPath, [pnpm, "install", "--frozen-lockfile", "--ignore-scripts", "--prod=false"], options);
  writeFileSync(stamp, lock);
}

const missing = missingPrerequisites(task);
if (missing.length > 0) {
  console.error(`This needs tools that are missing:\n${missing.map((line) => `  ${line}\n`).join("")}`);
  process.exit(1);
}
installDependencies();

const tasks = join(root, "build", `tasks-${process.pid}.cjs`);
require("esbuild").buildSync({
  entryPoints: [join(__dirname, "tasks.ts")],
  outfile: tasks,
  bundle: true,
  platform: "node",
  packages: "external",
});
try {
  require(tasks);
} finally {
  require("node:fs").rmSync(tasks);
}
