import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "./jar-file";
import { javadoc } from "./maven-repository";
import { BUILD, progress, run, tool } from "./workspace";

const FOLDER: string = join(BUILD, "api");

export async function writeApiReference(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  run(tool("typedoc"), ["--out", join(FOLDER, "typescript")]);
  for (const [path, bytes] of Object.entries(javadoc())) writeAtomically(join(FOLDER, "java", path), bytes);
  progress("Wrote build/api/typescript/index.html and build/api/java/index.html");
}
