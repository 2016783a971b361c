export { type BuildOptions, type BuildResult, build } from "./build/build";
export { type GenerateOptions, type GenerateResult, generate } from "./generate/generate";
export { run } from "./run";
export { type TypesOptions, type TypesResult, types } from "./types/types";
