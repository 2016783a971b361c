import type { Command } from "commander";
import { writeLauncher } from "../4-tasks/run/launcher";

export function addLauncherCommand(program: Command): void {
  program
    .command("launcher")
    .description("write a folder that test tools take for a JDK, and whose java is `tsjni run`")
    .argument("<folder>", "an empty folder, or an earlier launcher")
    .action((folder: string) => console.log(`Wrote ${writeLauncher(folder)}`));
}
