export { type BuildOptions, type BuildResult, build } from "./build/build";
export { run } from "./run";
