import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import type { BuildFailure, Loader, OnLoadResult } from "esbuild";
import { decodeText } from "../../1-base/text-file";
import { MetadataCompiler } from "./decorator-metadata";
import { isHazardous, usesLocation } from "./hazards";
import { locateInSource } from "./messages";
import { isInPackages, isTypeScript, shippedPath } from "./paths";
import { type Relocated, relocate } from "./relocate";

export interface Source {
  /** What esbuild gets in place of the file. Nothing lets it read the file itself. */
  loaded?: OnLoadResult;
  hazardous: boolean;
  relocated?: Relocated;
}

/** Reads, inspects and rewrites each script once, however many passes ask for it. */
export class Sources {
  private readonly prepared: Map<string, Promise<Source>> = new Map();
  private readonly metadata: MetadataCompiler;

  constructor(
    entry: string,
    private readonly projectRoot: string,
  ) {
    this.metadata = new MetadataCompiler(entry);
  }

  get(file: string): Promise<Source> {
    const source = this.prepared.get(file) ?? this.prepare(file);
    this.prepared.set(file, source);
    return source;
  }

  private async prepare(file: string): Promise<Source> {
    if (file.endsWith(".node")) {
      const place = JSON.stringify(`./${shippedPath(this.projectRoot, file)}`);
      return { hazardous: true, loaded: { contents: `module.exports = __tsjniRequire(${place});` } };
    }
    const bytes = await readFile(file);
    // esbuild and Node read only UTF-8. A package gets what Node would make of it, since the user cannot mend it.
    const decoded = isUtf8(bytes) || isInPackages(file) ? undefined : decodeText(file, bytes);
    const text = decoded ?? bytes.toString();
    const hazardous = !isTypeScript(file) && (await isHazardous(text));
    const compiled = isTypeScript(file) ? this.metadata.compile(file, text) : undefined;
    const [contents, loader]: [string | undefined, Loader] = compiled ? [compiled, "jsx"] : [decoded, loaderOf(file)];
    if (!usesLocation(text)) return { hazardous, loaded: contents === undefined ? undefined : { contents, loader } };
    try {
      const relocated = await relocate(file, contents ?? text, loader, this.projectRoot);
      return { hazardous, relocated, loaded: { contents: relocated.code, loader: "js" } };
    } catch (error) {
      const { errors } = error as BuildFailure;
      if (!errors) throw error;
      return { hazardous, loaded: { errors: errors.map((message) => locateInSource(message, compiled)) } };
    }
  }
}

function loaderOf(file: string): Loader {
  if (!isTypeScript(file)) return "jsx";
  return file.endsWith("x") ? "tsx" : "ts";
}
