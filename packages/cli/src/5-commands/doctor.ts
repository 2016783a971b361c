import type { Command } from "commander";
import type { DoctorOptions } from "../4-tasks/doctor/doctor";
import { progress } from "./output";

export function addDoctorCommand(program: Command): void {
  program
    .command("doctor")
    .description("check Node, the JDK, the C libraries, the engine and their internals, and say how to mend each")
    .option("--engine <node>", "the engine to check: 26 (default), 22, or the prefix of a libnode")
    .option("--self-test", "also build a small library and run it, as is always done off Linux")
    .action(async (options: DoctorOptions) => {
      const { doctor } = await import("../4-tasks/doctor/doctor");
      const checks = await doctor({ ...options, progress });
      for (const { ok, subject, message } of checks)
        console.log(`${ok ? "ok    " : "FAILED"} ${subject}: ${message.replaceAll("\n", "\n       ")}`);
      if (checks.some(({ ok }) => !ok)) process.exitCode = 1;
    });
}
