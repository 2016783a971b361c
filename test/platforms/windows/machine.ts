import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fetchPackage } from "../../../packages/cli/src/2-inputs/npm/fetch-package";
import { DIST, emulated, ROOT } from "../../support/hosts";
import { execute, outputOf } from "../../support/processes";
import { temporaryFolder } from "../../support/projects";
import { windowsPath } from "../../support/windows/wine";

export const SECONDS = 400;

/** What `npm pack` makes of the package as it is built. Its own script would build it again, under the other tests. */
export async function packedTarball(): Promise<string> {
  const manifest = { ...JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")), scripts: {} };
  const folder = temporaryFolder({ "package.json": JSON.stringify(manifest) });
  cpSync(DIST, join(folder, "dist"), { recursive: true });
  await outputOf(execute("npm", ["pack", "--loglevel=error"], { cwd: folder }));
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

/** A Windows user with Node, npm and a JDK on the PATH, and with an empty cache. Gives a way to run batch files. */
export async function windowsUser(...morePath: string[]) {
  const home = join(temporaryFolder(), "Zoë Ann");
  const programs = join(home, "Program Files/nodejs");
  const npm = await fetchPackage("npm@11.6.2");
  cpSync(npm, join(programs, "node_modules/npm"), { recursive: true });
  cpSync(emulated.node, join(programs, "node.exe"));
  for (const name of ["npm.cmd", "npx.cmd"]) cpSync(join(npm, "bin", name), join(programs, name));
  mkdirSync(join(home, "Local"));

  const ofScripts = Object.keys(process.env).filter((name) =>
    /^(npm_(?!config_registry)|INIT_CWD|NODE$|TSJNI_)/.test(name),
  );
  const settings = join(homedir(), ".npmrc");
  const variables = {
    ...Object.fromEntries(ofScripts.map((name) => [name, undefined])),
    WINEPATH: [programs, join(emulated.javaHome, "bin"), ...morePath].map(windowsPath).join(";"),
    JAVA_HOME: emulated.javaHome,
    // Wine sets the real one itself.
    TEST_LOCAL: windowsPath(join(home, "Local")),
    npm_config_userconfig: existsSync(settings) ? windowsPath(settings) : undefined,
    npm_config_cache: windowsPath(join(home, "npm-cache")),
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
  let count = 0;
  /** Each line is a command. The first that fails ends the run. */
  const run = (cwd: string, lines: string[], options = {}) => {
    const script = join(home, `commands-${count++}.cmd`);
    const calls = lines.map((line) => `call ${line}\r\nif errorlevel 1 exit /b 1`);
    writeFileSync(script, ["@echo off", "set LOCALAPPDATA=%TEST_LOCAL%", ...calls, ""].join("\r\n"));
    return execute("cmd.exe", ["/d", "/c", script], {
      cwd,
      seconds: SECONDS,
      ...options,
      env: { ...variables, ...options.env },
    });
  };
  return { home, cache: join(home, "Local/tsjni"), run, succeed: (...args) => outputOf(run(...args)) };
}
