import { relative } from "node:path";
import type { Command } from "commander";
import type { BuildOptions, BuildResult } from "../4-tasks/build/build";
import { collect, progress, STATE_OPTION, warn } from "./output";

type Flags = BuildOptions & { watch?: boolean; target?: string[] };

function report({ library, warnings }: BuildResult): void {
  warn(warnings);
  console.log(`Built ${relative(".", library)}`);
}

export function addBuildCommand(program: Command): void {
  program
    .command("build")
    .description("build a library for System.loadLibrary")
    .argument("[entry]", "the TypeScript file whose imports declare the bindings")
    .option("--name <name>", "what Java gives to System.loadLibrary")
    .option("--classpath <path>", "the classes to check the bindings against", collect)
    .option("--values <setting>", "how Java's values arrive: exact (default) or json")
    .option("--mapper <method>", "the static method that gives the ObjectMapper, as com.shop.Json::mapper")
    .option("--out <folder>", "the output folder (default: dist)")
    .option("--jar <file>", "write one jar with the class path, the library and the engine")
    .option("--main <class>", "the main class of that jar")
    .option("--resources <folder>", "write the library and the engine as resources, for another tool to package")
    .option("--compress", "store the engine compressed among those resources, which makes packaging quick")
    .option("--runtime-jar <file>", "put the engine in this jar, which libraries can share")
    .option("--target <platforms>", "where it is to run, such as linux-x64,win32-x64 (default: here)", collect)
    .option("--engine <node>", "26 (default), 22, or the prefix of a libnode, which needs a C++ compiler")
    .option("--no-engine", "leave the engine out, for a library that runs only in a stock Node")
    .option("--portable", "fit the engine 22 or a libnode to older C libraries than this machine's")
    .option("--external <package>", "copy this package, and do not bundle it", collect)
    .option("--include <path>", "ship this file or folder too", collect)
    .option("--no-check", "do not load the library to check its bindings")
    .option(...STATE_OPTION)
    .option("--watch", "build again on every change; a JVM with -Dtsjni.reload then swaps its handlers")
    .action(async (entry: string | undefined, { watch: watching, target: targets, ...given }: Flags) => {
      // Only the flag overrides package.json, and Commander makes its absence true.
      const options = { ...given, check: given.check ? undefined : false, entry, targets, progress };
      if (watching) {
        const { watch } = await import("../4-tasks/build/watch");
        await watch({ ...options, onBuild: report, onFailure: ({ message }) => console.error(message) });
      } else {
        const { build } = await import("../4-tasks/build/build");
        report(await build(options));
      }
    });
}
