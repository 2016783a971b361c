import type { Command } from "commander";
import type { CheckOptions } from "../4-tasks/check/check";
import { progress, STATE_OPTION } from "./output";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("check the types of the TypeScript, with the project's tsc")
    .option(...STATE_OPTION)
    .action(async (options: CheckOptions) => {
      const { check } = await import("../4-tasks/check/check");
      await check({ ...options, progress });
    });
}
