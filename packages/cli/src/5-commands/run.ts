import type { Command } from "commander";
import { run } from "../4-tasks/run/run";

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run a Java program inside this Node, which its libraries then use in place of their engine")
    .argument("<java arguments...>", "as for the java command")
    .helpOption(false)
    .allowUnknownOption()
    .passThroughOptions()
    .action((javaArguments: string[], _options: unknown, command: Command) =>
      // Any later --help is for the Java program.
      javaArguments[0] === "--help" ? command.help() : run(javaArguments),
    );
}
