import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { failureOf, inWorker } from "./harness";

/** Source text, so that it runs in workers and forks too. Forks get a preload on purpose. */
export const NAMES = `({
  execPath: require("path").basename(process.execPath),
  argv: process.argv[0] === process.execPath,
  argv0: require("child_process").execFileSync(process.argv0, ["-p", "process.version"]).toString(),
  title: require("path").basename(process.title),
  execArgv: process.execArgv.filter((flag) => !flag.endsWith("preload.cjs")),
})`;

export function childFile(expression: string) {
  const file = resolve("child.cjs");
  writeFileSync(file, `Promise.resolve(${expression}).then((value) => process.send(value, () => process.exit()));`);
  return file;
}

export async function inFork(expression: string, options = {}) {
  return (await once(fork(childFile(expression), ["a"], options), "message"))[0];
}

const printed = (expression: string) => execFileSync(process.execPath, ["-p", expression]).toString();

export const program = {
  "has Node's names": () => new Function("require", `return ${NAMES}`)(process.getBuiltinModule),
  "has them in a worker": () => inWorker(NAMES),
  "has them in a fork": () => inFork(NAMES),
  "gives a fork its arguments": () => inFork("process.argv.slice(2)"),
  "gives a fork its own flags": () => inFork(NAMES, { execArgv: ["--no-deprecation"] }),
  async "keeps a title, and shows it to workers"() {
    const before = process.title;
    process.title = 1234 as never;
    const found = [process.title, await inWorker("process.title")];
    process.title = before;
    return found;
  },
  "describes itself": () => [
    process.release.name,
    process.versions,
    String(process),
    basename(process.execPath),
    Object.keys(process).sort(),
  ],
  "turns variables into strings, and hands them on"() {
    process.env.SCRIPT = 1 as never;
    const found = [process.env.SCRIPT, printed("process.env.SCRIPT"), structuredClone(process.env).SCRIPT];
    delete process.env.SCRIPT;
    return [...found, "SCRIPT" in process.env, printed("process.env.SCRIPT")];
  },
  "shows NODE_ENV as any variable": () => [
    Object.getOwnPropertyDescriptor(process.env, "NODE_ENV"),
    Object.keys(process.env).filter((name) => name === "NODE_ENV"),
    JSON.parse(JSON.stringify(process.env)).NODE_ENV,
    printed("process.env.NODE_ENV"),
  ],
  "follows the variable TZ"() {
    process.env.TZ = "Asia/Tokyo";
    const hours = new Date(0).getHours();
    process.env.TZ = "UTC";
    return [hours, new Date(0).getHours()];
  },
  "fails to change to what is no folder"() {
    writeFileSync("plain", "");
    mkdirSync("below", { recursive: true });
    return ["missing", "plain", "", 1, undefined, ".", "below/.."].map((to) =>
      failureOf(() => process.chdir(to as string)),
    );
  },
  async "emits warnings"() {
    process.emitWarning("careful", { code: "MINE" });
    const [{ name, code, message }] = await once(process, "warning");
    return [name, code, message];
  },
};
