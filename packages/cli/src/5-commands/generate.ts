import type { Command } from "commander";
import type { GenerateOptions } from "../4-tasks/generate/generate";
import { progress, STATE_OPTION, warn } from "./output";

export function addGenerateCommand(program: Command): void {
  program
    .command("generate")
    .description("write the Java side of the bindings in TypeScript")
    .argument("[entry]", "the TypeScript file whose imports declare the bindings")
    .option("--name <name>", "what Java gives to System.loadLibrary")
    .option("--values <setting>", "how Java's values arrive: exact (default) or json")
    .option("--out <folder>", "the root folder of the Java sources")
    .option("--annotations <kind>", "mark what can be null: jspecify or jetbrains")
    .option("--loader", "load with dev.tsjni.TsJni, which also finds a library in a jar")
    .option(...STATE_OPTION)
    .action(async (entry: string | undefined, options: GenerateOptions) => {
      const { generate } = await import("../4-tasks/generate/generate");
      const { files, removed, warnings } = await generate({ ...options, entry, progress });
      warn(warnings);
      const stale = removed.length > 0 ? `, and removed ${removed.length}` : "";
      console.log(`Generated ${files.length} Java file${files.length === 1 ? "" : "s"}${stale}`);
    });
}
