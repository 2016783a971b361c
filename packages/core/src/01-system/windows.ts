import { existsSync } from "node:fs";
import { win32 as path } from "node:path";
import { os } from "./built-ins";
import type { Invocation, System } from "./system";

const DEVICE: RegExp = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A copy of `process.env` no longer ignores the case of its names. */
function variableIn(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}

/** Windows itself would look in the working directory first, where a project could have put anything. */
function findTool(tool: string, env: NodeJS.ProcessEnv): string | undefined {
  return (variableIn(env, "PATH") ?? "")
    .split(";")
    .map((folder) => folder.replaceAll('"', ""))
    .filter((folder) => path.isAbsolute(folder))
    .flatMap((folder) => [".exe", ".cmd", ".bat"].map((suffix) => path.join(folder, tool + suffix)))
    .find(existsSync);
}

/**
 * Only cmd.exe can run a batch file, and no quoting keeps it from expanding %NAME%. So each word is in a variable, which
 * it expands once, between quotes.
 */
function throughCmd(words: readonly string[], env: NodeJS.ProcessEnv): Invocation {
  const unfit = words.find((word) => /["\r\n]/.test(word));
  if (unfit !== undefined)
    throw new Error(`${words[0]} is a batch file, and cannot be given the quote or line break in ${unfit}.`);
  const variables = words.map((word, index) => [`TSJNI_WORD_${index}`, word.replace(/\\+$/, "$&$&")]);
  const line = variables.map(([name, word]) => (word === "" ? '""' : `"%${name}%"`)).join(" ");
  return {
    file: path.join(process.env.SystemRoot ?? "C:\\Windows", "System32/cmd.exe"),
    args: ["/d", "/v:off", "/s", "/c", `"${line}"`],
    options: { env: { ...env, ...Object.fromEntries(variables) }, windowsVerbatimArguments: true },
  };
}

export const windows: System = {
  libraryFile: (name) => `${name}.dll`,
  moduleFile: (name) => `${name}.dll`,
  programFile: (name) => `${name}.exe`,
  embeddingFile: "tsjni-embed.dll",
  embeddingHasV8: false,
  jvmLibrary: "bin/server/jvm.dll",
  launcherLibrary: "bin/jli.dll",
  allowsName: (name) => /^[^<>:"/\\|?*\p{Cc}]+$/u.test(name) && !DEVICE.test(name),
  ignoresCase: true,
  hasModes: false,
  removesRunningFiles: false,
  cacheHome: () => process.env.LOCALAPPDATA || path.join(os().homedir(), "AppData/Local"),
  defaultLibraryPath: () => process.env.PATH ?? "",
  invocationOf(tool, args, env): Invocation {
    const file = findTool(tool, env);
    if (file === undefined) throw Object.assign(new Error(`${tool} is not on the PATH`), { code: "ENOENT" });
    return file.endsWith(".exe") ? { file, args: [...args], options: { env } } : throughCmd([file, ...args], env);
  },
  longestCommand: 32_000,
  reopenTerminal: (fd) => fd,
  terminalTakesBytes: false,
  keepsTimeZone: true,
};
