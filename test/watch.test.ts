import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts } from "./support/hosts";
import { runJava, tsjni } from "./support/processes";
import { compileJava, temporaryFolder } from "./support/projects";

const MAIN = `public class Main {
  static native String version();
  public static void main(String[] arguments) throws Exception {
    System.loadLibrary("live");
    for (String shown = ""; !shown.equals("last"); ) {
      String now = version();
      if (!now.equals(shown)) System.out.println(shown = now);
      Thread.sleep(1);
    }
  }
}`;
const ENTRY = `import { javaFunction } from "tsjni";
  import { version } from "../shared/version";
  javaFunction("Main::version", () => version);`;

/** Resolves once a process has printed the text, on either stream. */
function printed(child, text: string) {
  let seen = "";
  return new Promise<void>((resolve) => {
    const listen = (more) => {
      seen += more;
      if (seen.includes(text)) resolve();
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", listen);
  });
}

test("build --watch swaps handlers in a running JVM, and broken edits keep the old ones", async () => {
  const cwd = temporaryFolder({ "package.json": "{}", "java/Main.java": MAIN, "src/index.ts": ENTRY });
  const classes = await compileJava(join(cwd, "java"));
  const edit = (text) => writeFileSync(join(cwd, "shared/version.ts"), text);
  mkdirSync(join(cwd, "shared"));
  edit('export const version = "first";');

  const started = (run) => {
    let ended: Promise<unknown>;
    const child = new Promise((resolve) => {
      ended = run({ cwd, onOutput: (_, each) => resolve(each) });
    });
    return Promise.race([child, ended]).then((process) => ({ process, ended }));
  };
  const watcher = await started((options) =>
    tsjni(["build", "src/index.ts", "--name", "live", "--classpath", classes, "--watch"], options),
  );
  try {
    const paths = { classpath: [classes], libraryPath: join(cwd, "dist") };
    const jvm = await started((options) => runJava(javaHosts[0], ["-Dtsjni.reload", "Main"], { ...paths, ...options }));
    const steps = [
      ['export const version = "second";', jvm, "second"],
      ["export const version = ;", watcher, "shared/version.ts:1"],
      [
        'export const version = "never"; if (!process.env.TSJNI_BUILD_REPORT) throw new Error("only at run time");',
        jvm,
        "old handlers stay: Error: only at run time",
      ],
    ] as const;
    for (const [text, { process }, expected] of steps) {
      const seen = printed(process, expected);
      edit(text);
      await seen;
    }
    edit('export const version = "last";');
    expect(await jvm.ended).toMatchObject({ status: 0, stdout: "first\nsecond\nlast\n" });
  } finally {
    watcher.process.kill();
    await watcher.ended;
  }
});
