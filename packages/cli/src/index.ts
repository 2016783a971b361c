export { type BuildOptions, type BuildResult, build } from "./build/build";
export { type DoctorCheck, type DoctorOptions, doctor } from "./doctor/doctor";
export { type GenerateOptions, type GenerateResult, generate } from "./generate/generate";
export { type InitOptions, type InitResult, init } from "./init/init";
export { type MavenInstallOptions, mavenInstall } from "./maven/install";
export { run } from "./run";
export { type TypesOptions, type TypesResult, types } from "./types/types";
export { type WatchOptions, watch } from "./watch/watch";
