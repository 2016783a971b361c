import type { Command } from "commander";
import type { InitOptions } from "../4-tasks/init/init";
import { warn } from "./output";

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("make a project that runs at once: a Maven project whose Java declares the natives")
    .argument("[folder]", "the project's folder (default: this one)")
    .option("--typescript-first", "make an npm project whose Java is generated")
    .option("--gradle", "make a Gradle project in place of the Maven one")
    .action(async (folder: string | undefined, options: InitOptions) => {
      const { init } = await import("../4-tasks/init/init");
      const { commands, warnings } = await init({ ...options, folder });
      warn(warnings);
      console.log(`Made a project in ${folder ?? "this folder"}. To run it there:\n  ${commands.join("\n  ")}`);
    });
}
