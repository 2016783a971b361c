import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fetchNode } from "../../scripts/nodes";
import { javaHosts } from "../support/hosts";
import { execute, outputOf, type ProcessOptions, quoted } from "../support/processes";
import { buildScript, temporaryFolder } from "../support/projects";
import { runMain } from "./library";
import { GROUPS } from "./scripts/groups";

let [node, stock] = ["", ""];
beforeAll(async () => {
  node = join(await fetchNode(26), "bin/node");
  stock = buildScript(join(__dirname, "stock.ts"));
});

const onTerminal = (command: string) => `script -qec ${quoted(`stty rows 30 cols 100 -echo; ${command}`)} /dev/null`;

/** Where the standard streams lead, and the groups of scripts that run there. */
const SETTINGS: [string, string, ProcessOptions][] = [
  ["anywhere", "program,workers,errors,hooks", {}],
  ["on pipes", "output,console,input", { inShell: (command) => `echo line | ${command} 2>&1 | cat` }],
  ["on files", "output,console,input", { inShell: (command) => `${command} <in >out 2>err && tail -n +1 out err` }],
  ["on /dev/null", "output,input", { inShell: (command) => `${command} </dev/null >/dev/null 2>&1` }],
  ["on a socket that stays open", "console,openInput", { input: "line\n" }],
  ["on a terminal", "output,console,openInput", { input: "line\n", inShell: onTerminal }],
];

async function outcomeOf(run: (cwd: string) => ReturnType<typeof execute>) {
  const cwd = temporaryFolder({ in: "line\n" });
  // A terminal echoes its input, if that comes before `stty` has run.
  const printed = (await outputOf(run(cwd))).replace(/^line\r\n/, "");
  return { printed, results: JSON.parse(readFileSync(join(cwd, "results"), "utf8")) };
}

describe.each(javaHosts)("on $name, the engine does as the stock Node", (host) => {
  describe.each(SETTINGS)("%s", (_, groups, options) => {
    let [expected, found] = [undefined, undefined];
    beforeAll(async () => {
      // The engine has this NODE_ENV by default. A terminal shows colours, unless variables say otherwise.
      const env = (NODE_ENV?: string) => ({ NODE_ENV, TERM: "xterm", CI: undefined, NO_COLOR: undefined });
      [expected, found] = await Promise.all([
        outcomeOf((cwd) => execute(node, [stock, "results", groups], { ...options, cwd, env: env("production") })),
        outcomeOf((cwd) => runMain(host, ["compare", "results", groups], { ...options, cwd, env: env() })),
      ]);
    });

    const names = groups.split(",").flatMap((group) => Object.keys(GROUPS[group]).map((name) => `${group}: ${name}`));
    test.each(names)("%s", (name) => {
      expect(expected.results[name]).toEqual(expect.any(String));
      expect(found.results[name]).toBe(expected.results[name]);
    });

    if (groups.includes("console"))
      test("prints the same", () => {
        expect(expected.printed).toContain("and a subscriber");
        expect(found.printed).toBe(expected.printed);
      });
  });
});
