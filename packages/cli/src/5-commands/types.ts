import { relative } from "node:path";
import type { Command } from "commander";
import type { TypesOptions } from "../4-tasks/types/types";
import { collect, progress, STATE_OPTION, warn } from "./output";

export function addTypesCommand(program: Command): void {
  program
    .command("types")
    .description("write TypeScript declarations for Java classes and their natives")
    .argument("[names...]", "classes, packages and JDK modules to declare, beside the classes with natives")
    .option("--classpath <path>", "the folders and jars to read", collect)
    .option("--values <setting>", "how Java's values arrive: exact (default) or json")
    .option("--mapper <method>", "the static method that gives the ObjectMapper, as com.shop.Json::mapper")
    .option("--out <folder>", "the folder for java.d.ts")
    .option("--nullable", "take a reference without an annotation to be nullable")
    .option(...STATE_OPTION)
    .action(async (names: string[], options: TypesOptions) => {
      const { types } = await import("../4-tasks/types/types");
      const { file, warnings } = await types({ ...options, names: names.length > 0 ? names : undefined, progress });
      warn(warnings);
      console.log(`Wrote ${relative(".", file)}`);
    });
}
