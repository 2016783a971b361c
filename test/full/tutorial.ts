import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { scratchRepository } from "../maven/repository";
import { ROOT } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { terminal } from "./terminal";

/** A block of the page: a file to write, commands to run, or what the last of them prints. */
const STEP = /(?:^`(\S+)`:\n\n)?^```(\w+)\n(.*?)^```/gms;

/** Does what docs/tutorial.md says, in an empty folder beside the tarball. */
export function testTutorial(tarball: () => string): void {
  test("leads to a service whose tests pass, and that answers as the page shows", async () => {
    const parent = temporaryFolder();
    copyFileSync(tarball(), join(parent, basename(tarball())));
    const cwd = join(parent, "shop");
    mkdirSync(cwd);
    const { env: maven } = await scratchRepository();
    const env = {
      ...maven,
      JAVA_TOOL_OPTIONS: "-Xcheck:jni -XX:TieredStopAtLevel=1",
      SERVER_ADDRESS: "127.0.0.1",
      SERVER_PORT: "0",
    };
    let [server, ended, port, printed] = [undefined, undefined, "", ""];
    const outputs = [];
    try {
      for (const [, file, language, text] of readFileSync(join(ROOT, "docs/tutorial.md"), "utf8").matchAll(STEP)) {
        if (file) {
          mkdirSync(dirname(join(cwd, file)), { recursive: true });
          writeFileSync(join(cwd, file), text);
        } else if (language === "text") {
          expect(printed).toContain(text.trim());
          outputs.push(text);
        } else if (text.startsWith("java -jar")) {
          port = await new Promise((resolve, reject) => {
            const onOutput = (stdout, child) => {
              server = child;
              const started = /started on port (\d+) /.exec(stdout);
              if (started) resolve(started[1]);
            };
            ended = execute("sh", ["-c", `exec ${text}`], {
              cwd,
              env: { ...env, TSJNI_CACHE: temporaryFolder() },
              onOutput,
            });
            outputOf(ended).catch(reject);
          });
        } else {
          printed = await terminal(cwd, env)("sh", "-ec", text.replaceAll("127.0.0.1:8080", `127.0.0.1:${port}`));
        }
      }
    } finally {
      server?.kill();
      await ended;
    }
    expect(outputs).toHaveLength(3);
  });
}
