import type { Command } from "commander";
import { run } from "../run";

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run a Java program inside this Node, which its libraries then use in place of their engine")
    .argument("<java arguments...>", "as for the java command")
    .helpOption("--help")
    .allowUnknownOption()
    .passThroughOptions()
    .action((javaArguments: string[]) => run(javaArguments));
}
