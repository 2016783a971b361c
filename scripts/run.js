// The entry of every npm script. It is plain JavaScript because it runs before anything is installed.
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { missingPrerequisites } = require("./prerequisites");

const PNPM = "10.34.9";
const root = join(__dirname, "..");
const [task] = process.argv.slice(2);

/** The workspace's packages that a task needs, if not all. */
const SOME_PACKAGES = { demo: [".", "./packages/*", "./examples/demo"] };

/** The examples depend on this package, and pnpm links its command only if the file exists. The build replaces it. */
function reserveCommand() {
  const command = join(root, "dist/bin.cjs");
  if (existsSync(command)) return;
  mkdirSync(dirname(command), { recursive: true });
  const text = '#!/usr/bin/env node\nthrow new Error("tsjni is not built yet. Run `npm run build` in its clone.");\n';
  writeFileSync(command, text, { mode: 0o755 });
}

function installDependencies() {
  const home = join(root, ".tools", `pnpm-${PNPM}`);
  const pnpm = join(home, "node_modules/pnpm/bin/pnpm.cjs");
  const stamp = join(root, "node_modules/.tsjni-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  const filters = (SOME_PACKAGES[task] ?? []).map((folder) => `--filter=${folder}`);
  const wanted = [lock, ...filters].join(" ");
  if (existsSync(stamp) && [lock, wanted].includes(readFileSync(stamp, "utf8"))) return;
  console.error("> Installing the npm packages");
  reserveCommand();
  // Standard output stays free for the npm command that may have called this.
  const options = { cwd: root, stdio: ["ignore", 2, 2], env: { ...process.env, CI: "true" } };
  if (!existsSync(pnpm)) {
    const flags = ["--no-save", "--ignore-scripts", "--global=false", "--dry-run=false", "--loglevel=error"];
    execFileSync("npm", ["install", ...flags, "--prefix", home, `pnpm@${PNPM}`], {
      ...options,
      stdio: ["ignore", "ignore", 2],
    });
  }
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--loglevel=warn", ...filters];
  execFileSync(process.execPath, [pnpm, "install", ...flags], options);
  writeFileSync(stamp, wanted);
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
  rmSync(tasks);
}
