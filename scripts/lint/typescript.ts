import { buildDeclarations } from "../javascript";
import { tool } from "../workspace";
import { findings, findingsOfEach, type Linter } from "./findings";

const BIOME: readonly string[] = ["check", "--colors=off", "--no-errors-on-unmatched", "--max-diagnostics=none"];
/** The Spring Boot example needs the declarations of its classes, so its Maven build checks it. */
const PROJECTS: string[] = [".", "examples/demo", "examples/scripts", "examples/spark", "java-harness"];

export const biome: Linter = {
  name: "Biome",
  pattern: /\.([cm]?[jt]sx?|json)$/,
  check: (files) => findings(tool("biome"), [...BIOME, "--error-on-warnings", ...files]),
  format: (files) => findings(tool("biome"), [...BIOME, "--write", "--linter-enabled=false", ...files]),
};

export const tsc: Linter = {
  name: "tsc",
  pattern: /\.ts$/,
  async check() {
    // The projects beside the root see tsjni as a user does, through its declarations.
    await buildDeclarations();
    return findingsOfEach(PROJECTS, (project) => findings(tool("tsc"), ["-p", project]));
  },
};
