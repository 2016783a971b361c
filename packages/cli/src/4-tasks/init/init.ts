import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Failure } from "../../1-base/failure";
import { javaFirst } from "./java-first";
import { typeScriptFirst } from "./typescript-first";
import { mavenRepository, packOwnCopy, TARBALL } from "./vendor";

export interface InitOptions {
  /** The project's folder. The default is the working directory. */
  folder?: string;
  /** Makes an npm project whose Java is generated, and not a Maven project whose Java declares the natives. */
  typescriptFirst?: boolean;
  /** Makes a Gradle project in place of the Maven one. */
  gradle?: boolean;
}

export interface InitResult {
  /** The paths of the new files. */
  files: string[];
  /** What builds and runs the project, from its folder. */
  commands: string[];
  warnings: string[];
}

type Files = Record<string, string | Uint8Array>;

/** A name that npm, Maven and a shell all take as it is. */
function nameOf(folder: string): string {
  const words = basename(folder)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, 100) ?? "app";
}

/** A link that leads nowhere counts too, since writing would follow it. */
function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

function writeAll(folder: string, files: Files): string[] {
  const written: string[] = [];
  const newFolders: string[] = [];
  try {
    for (const [path, content] of Object.entries(files)) {
      const made = mkdirSync(dirname(join(folder, path)), { recursive: true });
      if (made !== undefined) newFolders.push(made);
      writeFileSync(join(folder, path), content, { flag: "wx" });
      written.push(join(folder, path));
    }
    return written;
  } catch (cause) {
    // Half a project would be in the way of the next try.
    for (const path of [...written, ...newFolders]) rmSync(path, { recursive: true, force: true });
    throw new Failure(`Cannot write to ${folder}: ${(cause as Error).message}\n  Choose another folder.`, { cause });
  }
}

/** Writes a project that runs at once. If one of its files exists, it writes nothing. */
export async function init(options: InitOptions = {}): Promise<InitResult> {
  const folder = resolve(options.folder ?? ".");
  if (options.gradle && options.typescriptFirst)
    throw new Failure(
      "--typescript-first makes an npm project. For Gradle, leave it out and set `tsjni.generate = true` in build.gradle.",
    );
  const name = nameOf(folder);
  const template = options.typescriptFirst
    ? typeScriptFirst(name)
    : javaFirst(name, options.gradle ? "gradle" : "maven");
  const files: Files = { ...template.files, ...(options.typescriptFirst ? {} : mavenRepository()) };
  const taken = [...Object.keys(files), TARBALL].filter((path) => isTaken(join(folder, path)));
  if (taken.length > 0) {
    throw new Failure(
      `${folder} already has:\n    ${taken.join("\n    ")}\n  Nothing was written. Name a new folder: tsjni init FOLDER`,
    );
  }
  files[TARBALL] = packOwnCopy();

  // A new repository often has this file already, and the project runs without it.
  const warnings: string[] = [];
  if (isTaken(join(folder, ".gitignore")))
    warnings.push(`.gitignore is left as it is. Add ${template.ignored.join(" ")} to it, and commit vendor/.`);
  else files[".gitignore"] = `${template.ignored.join("\n")}\n`;
  return { files: writeAll(folder, files), commands: template.commands, warnings };
}
