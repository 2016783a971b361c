import { execute, outputOf } from "../support/processes";

export const SECONDS = 1200;

/** Runs commands in a folder as from a terminal: without what the npm that runs this test has set for its scripts. */
export function terminal(cwd: string, variables = {}) {
  const ofScripts = /^(npm_(config_local_prefix|package_|lifecycle_|command)|INIT_CWD)/;
  const unset = Object.keys(process.env).filter((name) => ofScripts.test(name));
  const env = { ...Object.fromEntries(unset.map((name) => [name, undefined])), ...variables };
  return (command: string, ...args: string[]) => outputOf(execute(command, args, { cwd, env, seconds: SECONDS }));
}
