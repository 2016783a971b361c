import { Command } from "commander";
import { VERSION } from "../../core/src/host/version";
import { addBuildCommand } from "./commands/build";
import { addDoctorCommand } from "./commands/doctor";
import { addGenerateCommand } from "./commands/generate";
import { addInitCommand } from "./commands/init";
import { addMavenInstallCommand } from "./commands/maven-install";
import { addRunCommand } from "./commands/run";
import { addTypesCommand } from "./commands/types";
import { Failure } from "./failure";

const USAGE_ERROR: number = 2;

const program: Command = new Command("tsjni")
  .description('Java native methods in TypeScript. Defaults come from the "tsjni" key of package.json.')
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : USAGE_ERROR));
addBuildCommand(program);
addTypesCommand(program);
addGenerateCommand(program);
addRunCommand(program);
addInitCommand(program);
addDoctorCommand(program);
addMavenInstallCommand(program);

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
});
