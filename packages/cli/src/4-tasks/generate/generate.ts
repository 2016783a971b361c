import { statSync } from "node:fs";
import { resolve } from "node:path";
import { findProject, valuesFrom } from "../../1-base/configuration";
import { filesRead, recordReads } from "../../1-base/earlier-runs/reads";
import { noteInputs, type StateOptions, unlessUnchanged } from "../../1-base/earlier-runs/step";
import { Failure } from "../../1-base/failure";
import { ANNOTATIONS, type Annotations } from "./java/annotations";
import { sourcesOf } from "./java/source";
import { writeSources } from "./output";

/** What is left out comes from the `"tsjni"` key of the nearest package.json. */
export interface GenerateOptions extends StateOptions {
  /** Where relative paths start. The default is the working directory. */
  cwd?: string;
  entry?: string;
  /** What Java gives to System.loadLibrary. */
  name?: string;
  /** How Java's values arrive. The default is "exact". */
  values?: "exact" | "json";
  /** The root folder of the Java sources. Its key in package.json is `javaOut`. */
  out?: string;
  /** The library whose annotations mark what can be null. The default is none. */
  annotations?: "jspecify" | "jetbrains";
  /** Writes TsJni.load, which also finds a library in a jar. The default is true if package.json asks for one. */
  loader?: boolean;
}

export interface GenerateResult {
  /** The path of every generated file, changed or not. */
  files: string[];
  /** The files of an earlier run that are no longer needed. */
  removed: string[];
  warnings: string[];
}

function requireEntry(entry: string | undefined): string {
  if (!entry) throw new Failure('Name the entry file: tsjni generate src/index.ts, or "tsjni.entry" in package.json.');
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) {
    throw new Failure(`The entry ${entry} is no file. Name the file whose imports declare the bindings.`);
  }
  return entry;
}

function requireName(name: string | undefined): string {
  if (name === undefined) {
    throw new Failure('Name the library, as System.loadLibrary will: --name NAME, or "tsjni.name" in package.json.');
  }
  if (!/^[^/\0]+$/.test(name) || Buffer.byteLength(name) > 200) {
    throw new Failure(`${JSON.stringify(name)} cannot name a library. Use a short name without "/".`);
  }
  return name;
}

function annotationsCalled(name: string | undefined): Annotations | undefined {
  if (name === undefined || ANNOTATIONS.has(name)) return ANNOTATIONS.get(name ?? "");
  throw new Failure(`There are no annotations "${name}". Choose ${[...ANNOTATIONS.keys()].join(" or ")}.`);
}

/** Writes the Java side of a library's bindings, and runs none of its code. If a type is wrong, it writes nothing. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const cwd = resolve(options.cwd ?? ".");
  const { configuration } = findProject(cwd);
  const entry = requireEntry(options.entry ? resolve(cwd, options.entry) : configuration.entry);
  const library = requireName(options.name ?? configuration.name);
  const out = options.out ? resolve(cwd, options.out) : configuration.javaOut;
  if (!out) throw new Failure('Name the folder for the Java sources: --out DIR, or "tsjni.javaOut" in package.json.');
  const annotations = annotationsCalled(options.annotations ?? configuration.annotations);
  const values = valuesFrom(options.values, configuration);
  const loader = options.loader ?? configuration.loader ?? Boolean(configuration.jar ?? configuration.resources);

  const remembering = { ...options, state: options.state && resolve(cwd, options.state) };
  const { result, reads } = await unlessUnchanged(remembering, {
    name: "generated Java",
    key: () => [cwd, entry, library, values, loader, annotations],
    async run() {
      const recording = remembering.state ? recordReads() : undefined;
      try {
        // Loading the compiler is slow, and other commands do without it.
        const { readLibrary } = await import("./read/library");
        const { declarations, warnings } = readLibrary(entry, cwd, values);
        const sources = [...sourcesOf(declarations, { library, loader, annotations })];
        return { result: { sources, warnings }, reads: recording?.reads };
      } finally {
        recording?.stop();
      }
    },
  });
  noteInputs(remembering, "generate", filesRead(reads ?? {}));
  return { ...writeSources(out, library, new Map(result.sources)), warnings: result.warnings };
}
