import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { emulated, javaHome, ROOT } from "../../support/hosts";
import { execute, outputOf } from "../../support/processes";
import { temporaryFolder } from "../../support/projects";

const SOURCE = join(ROOT, "packages/native/src");

test("a thunk reads the arguments that code compiled for macOS has packed, which Linux's convention misreads", async () => {
  const { command: clang, flags } = emulated.apple;
  const assembly = await outputOf(
    execute(clang, [...flags, "-std=c++20", "-O1", "-S", "-o", "-", join(__dirname, "apple-arguments/callers.cc")]),
  );
  // The instructions are the same on Linux. Only the directives, the comments and the names' underscores are not.
  const folder = temporaryFolder();
  const lines = assembly
    .replace(/;.*/g, "")
    .replace(/\b_call/g, "call")
    .split("\n");
  writeFileSync(join(folder, "callers.s"), lines.filter((line) => !/^\s*\.(?!globl|p2align)/.test(line)).join("\n"));

  const platform = (path: string) => join(SOURCE, "platform", path);
  const files = [
    ...[join(folder, "callers.s"), join(__dirname, "apple-arguments/reader.cc")],
    ...["thunk.cc", "posix/arm64_thunk_entry.S", "posix/system.cc", "linux/system.cc"].map(platform),
  ];
  const headers = [SOURCE, platform("linux"), platform("linux/arm64"), platform("jni"), join(javaHome, "include")];
  const { command, env } = emulated.compiler;
  const args = [
    "-std=c++20",
    ...headers.flatMap((each) => ["-I", each]),
    ...files,
    "-o",
    join(folder, "reader"),
    env.LDFLAGS ?? [],
  ];
  await outputOf(execute(command, args.flat(), { env }));
  expect(await outputOf(execute(join(folder, "reader"), []))).toMatch(/^(0\n[1-9]\d*\n){2}$/);
});
