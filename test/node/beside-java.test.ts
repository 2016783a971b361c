// What the same parts of Node do for Java, where a stock Node has nothing to compare with.
import { SWITCH } from "../../packages/core/src/04-runtime/internals/switch";
import { javaHosts, mainHosts } from "../support/hosts";
import { outputOf, quoted } from "../support/processes";
import { emptyLibrary } from "./empty-library";
import { runMain } from "./library";

async function linesOf(...args: Parameters<typeof runMain>) {
  return (await outputOf(runMain(...args))).trimEnd().split("\n");
}

async function stepsOf(...args: Parameters<typeof runMain>) {
  const { status, stderr } = await runMain(...args);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return stderr.trimEnd().split("\n");
}

describe.each(mainHosts)("on $name", (host) => {
  test("every method of console gives the logger what it gives the streams, at its level", async () => {
    const [logged, printed] = await Promise.all([
      outputOf(runMain(host, ["-Dtsjni.console=logger", "logged", "a:useConsole"])),
      outputOf(runMain(host, ["logged", "a:useConsole"], { inShell: (command) => `${command} 2>&1` })),
    ]);
    expect(logged.replace(/^<\w+ a>/gm, "")).toBe(printed);
    expect(logged.match(/^<(?!INFO).*/gm)).toEqual([
      ...["<FINE a>debug", "<WARNING a>warn", "<SEVERE a>error", "<WARNING a>    two", "<FINE a>  one deep"],
      ...[
        "<WARNING a>Assertion failed: assert 1",
        "<FINE a>inner",
        "<WARNING a>outer",
        "<SEVERE a>Trace: trace 1 true",
      ],
    ]);
  });

  test("each logged line has its own call's context, and a hook that fails loses none", async () => {
    const args = ["-Dtsjni.console=logger", "logged", "a:logAroundAwait", "b:logAroundAwait", "broken:log"];
    expect(await linesOf(host, args)).toEqual([
      ...["<INFO a>before", "<INFO a>'later'", "<INFO b>before", "<INFO b>'later'"],
      ...["<INFO null>logged", "stray: no context"],
    ]);
  });

  test("Java gets each rejection's own reason, and nothing that a package only emits", async () => {
    expect(await linesOf(host, ["logged", "a:reject", "a:emitOnly", "a:rejectAndRethrow"])).toEqual(
      ["an error", "a string", `For input string: "Java's"`, "first", "second"].map((text) =>
        expect.stringMatching(new RegExp(`^stray: (Error: )?${text}$`)),
      ),
    );
  });

  test("async hooks hear of each call once as it begins and once as it ends", async () => {
    const [, ...lines] = await stepsOf(host, ["steps", "watchCalls", "describeCall", "describeCall", "countEnds"]);
    expect(lines).toEqual(["TSJNI_CALL,true,undefined", "TSJNI_CALL,true,undefined", "1,1"]);
  });

  test("a closed pipe fails a write, and is no stray error", async () => {
    const inShell = (command: string) => `${command} | true`;
    expect(await stepsOf(host, ["steps", "countStray", "writeToClosedPipe"], { inShell })).toEqual([
      "counting",
      "EPIPE,EPIPE",
    ]);
  });

  test("a terminal's next line is Java's once Node has paused, and raw mode ends with the process", async () => {
    const typed = new Set();
    const printed = await outputOf(
      runMain(host, ["terminal"], {
        input: "",
        inShell: (command) => `script -qec ${quoted(`${command}; stty -a`)} /dev/null`,
        onOutput(text, child) {
          for (const [prompt, line] of [
            ["Ready", "one\n"],
            ["Node read", "two\n"],
          ]) {
            if (text.includes(prompt) && !typed.has(line)) child.stdin.write(line);
            if (text.includes(prompt)) typed.add(line);
          }
        },
      }),
    );
    expect(printed).toMatch(/Node read one.*Java read two.*\sicanon/s);
  });
});

describe.each(javaHosts)("on $name", (host) => {
  test("tsjni.heap limits each worker that has no limit of its own, before and after one that has", async () => {
    const steps = ["heapOfMain", "heapOfWorker", "limitOneWorker", "heapOfWorker", "heapOfNestedWorker", "heapOfMain"];
    const sizes = (await stepsOf(host, ["-Dtsjni.heap=100m", "steps", ...steps])).map(Number);
    expect(sizes.map((size) => (size - sizes[0]) / 2 ** 20)).toEqual([0, 0, -60, 0, 0, 0]);
  });

  test("a later load can send the console back to the streams", async () => {
    const args = ["-Dtsjni.console=logger", "back", `${await emptyLibrary()}/libempty.so`];
    expect(await linesOf(host, args)).toEqual(["logged", "<INFO null>logged"]);
  });

  test("the isolates of tsjni.workers have tsjni.heap", async () => {
    const [inPool, inFirst] = await linesOf(host, ["-Dtsjni.heap=100m", "-Dtsjni.workers=2", "pool"]);
    expect(Number(inPool)).toBe(Number(inFirst));
  });

  test("process.execArgv and process.title follow tsjni.nodeOptions alone", async () => {
    const options = "-Dtsjni.nodeOptions=--max-old-space-size=200 --title=mine";
    const [flags, main, worker] = await stepsOf(host, [options, "steps", "flags", "heapOfMain", "heapOfWorker"]);
    expect({ flags, worker }).toEqual({ flags: "mine,--max-old-space-size=200,--title=mine", worker: main });
  });

  test("without _undestroy, the output ends for good, and the load warns", async () => {
    expect(await runMain(host, ["steps", "endOutput"], { env: { [SWITCH]: "node-stream-revival" } })).toMatchObject({
      status: 0,
      stdout: "ended\n",
      stderr: expect.stringMatching(/^(?=.*\[node-stream-revival\])(?=.*survived)/s),
    });
  });
});
