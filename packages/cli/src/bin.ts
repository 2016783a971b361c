import { readFileSync } from "node:fs";
import { Command } from "commander";
import { VERSION } from "../../core/src/02-installation/version";
import { Failure } from "./1-base/failure";
import { addBuildCommand } from "./5-commands/build";
import { addCheckCommand } from "./5-commands/check";
import { addDoctorCommand } from "./5-commands/doctor";
import { addGenerateCommand } from "./5-commands/generate";
import { addInitCommand } from "./5-commands/init";
import { addLauncherCommand } from "./5-commands/launcher";
import { addMavenInstallCommand } from "./5-commands/maven-install";
import { addRunCommand } from "./5-commands/run";
import { addTypesCommand } from "./5-commands/types";

const USAGE_ERROR: number = 2;

const program: Command = new Command("tsjni")
  .description('Java native methods in TypeScript. Defaults come from the "tsjni" key of package.json.')
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : USAGE_ERROR));
addBuildCommand(program);
addTypesCommand(program);
addCheckCommand(program);
addGenerateCommand(program);
addRunCommand(program);
addLauncherCommand(program);
addInitCommand(program);
addDoctorCommand(program);
addMavenInstallCommand(program);

/** Two options of tsjni's own programs come before the command. */
function ownArguments(): string[] {
  const [, option, value] = /^--(arguments-in|java-home)=(.*)/s.exec(process.argv[2] ?? "") ?? [];
  // The plugins give a class path that no command line of Windows would hold.
  if (option === "arguments-in") return readFileSync(value, "utf8").split("\0");
  // A launcher stands for one JDK, even where JAVA_HOME names the launcher itself.
  if (option === "java-home") process.env.JAVA_HOME = value;
  return process.argv.slice(option ? 3 : 2);
}

program.parseAsync(ownArguments(), { from: "user" }).catch((error: unknown) => {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
});
