/** @module tsjni/cli */

export { type MavenInstallOptions, mavenInstall } from "./2-inputs/maven/install";
export { type BuildOptions, type BuildResult, build } from "./4-tasks/build/build";
export { type WatchOptions, watch } from "./4-tasks/build/watch";
export { type CheckOptions, check } from "./4-tasks/check/check";
export { type DoctorCheck, type DoctorOptions, doctor } from "./4-tasks/doctor/doctor";
export { type GenerateOptions, type GenerateResult, generate } from "./4-tasks/generate/generate";
export { type InitOptions, type InitResult, init } from "./4-tasks/init/init";
export { run } from "./4-tasks/run/run";
export { type TypesOptions, type TypesResult, types } from "./4-tasks/types/types";
