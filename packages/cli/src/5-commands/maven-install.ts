import type { Command } from "commander";
import { progress } from "./output";

export function addMavenInstallCommand(program: Command): void {
  program
    .command("maven-install")
    .description("install the loader and the Maven plugin into your local Maven repository")
    .action(async () => {
      const { mavenInstall } = await import("../2-inputs/maven/install");
      for (const artifact of await mavenInstall({ progress })) console.log(`Installed ${artifact}`);
    });
}
