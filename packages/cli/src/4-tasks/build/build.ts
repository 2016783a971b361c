import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { systemOf } from "../../../../core/src/01-system/systems";
import { expandClassPath } from "../../../../core/src/02-installation/class-path";
import { MANIFEST_FILE, manifestOf } from "../../../../core/src/02-installation/manifest";
import type { Target } from "../../../../core/src/02-installation/target";
import { VERSION } from "../../../../core/src/02-installation/version";
import { cacheDirectory } from "../../1-base/cache";
import { engineFrom, findProject, mapperFrom, valuesFrom } from "../../1-base/configuration";
import { distributed } from "../../1-base/distribution";
import { noteInputs, type StateOptions } from "../../1-base/earlier-runs/step";
import { Failure } from "../../1-base/failure";
import { parseTargets, requireAvailable, thisTarget } from "../../1-base/targets";
import { bundleLibrary } from "../../2-inputs/bundle/bundle";
import { hasEngine } from "../../2-inputs/engine/official/official";
import { configuredJars } from "../../2-inputs/maven/artifacts";
import { checkPacking, type Packing, pack } from "../../3-packaging/jar/pack";
import { checkLibrary } from "./check";
import { publish } from "./publish";
import { stageTargets } from "./stage";

/** What is left out comes from the `"tsjni"` key of the nearest package.json. */
export interface BuildOptions extends StateOptions {
  /** Where relative paths start. The default is the working directory. */
  cwd?: string;
  entry?: string;
  /** What Java gives to System.loadLibrary. */
  name?: string;
  /** The classes to check the bindings against. */
  classpath?: string[];
  /** How Java's values arrive. The default is "exact". */
  values?: "exact" | "json";
  /** The static method that gives the ObjectMapper, such as "com.shop.Json::mapper". */
  mapper?: string;
  /** The default is `dist`, or no folder at all with `jar` or `resources`. */
  out?: string;
  /** One jar to write, with the class path, the loader, the library and the engine. */
  jar?: string;
  /** The main class of that jar. */
  main?: string;
  /** A folder, such as `target/classes`, to write the library and the engine into as resources. */
  resources?: string;
  /** Stores the engine compressed among the resources, so that packaging them is quick. */
  compress?: boolean;
  /** A jar for the engine, which `jar` and `resources` then leave out. */
  runtimeJar?: string;
  /**
   * The Node major, 22 or 26, or the folder of a libnode. The default is 26, unless an addon needs 22. With false, the
   * library runs only in a stock Node.
   */
  engine?: string | number | false;
  /** The platforms to run on, such as "linux-x64" and "win32-x64". The default is this machine's. */
  targets?: string[];
  /** Fits the engine 22 or a libnode to older C libraries even if this machine's are recent. */
  portable?: boolean;
  /** False skips loading the library to check its bindings. */
  check?: boolean;
  /** Packages to copy and not bundle. */
  external?: string[];
  /** Files and folders to ship that the code does not name plainly. */
  include?: string[];
}

export interface BuildResult {
  /** The path of the jar, or else of the folder of resources, or else of `lib<name>.so` or `<name>.dll`. */
  library: string;
  warnings: string[];
}

function requireName(name: string | undefined, targets: readonly Target[]): string {
  if (name === undefined)
    throw new Failure('Name the library, as System.loadLibrary will: --name NAME, or "tsjni.name" in package.json.');
  if (!/^[^/\0]+$/.test(name) || Buffer.byteLength(name) > 200) {
    throw new Failure(`${JSON.stringify(name)} cannot name a library. Use a short name without "/".`);
  }
  const refusing = targets.find((target) => !systemOf(target).allowsName(name));
  if (refusing) throw new Failure(`${JSON.stringify(name)} cannot name a file on ${refusing}. Use another name.`);
  return name;
}

function createStaging(out: string | undefined): string {
  // The cache removes such a folder if a killed build leaves it.
  if (!out) return mkdtempSync(join(cacheDirectory(), ".staging-"));
  if (out.includes(delimiter))
    throw new Failure(`java.library.path cannot hold ${out}, because of the "${delimiter}". Choose another --out.`);
  try {
    mkdirSync(out, { recursive: true });
    return mkdtempSync(join(out, ".building-"));
  } catch (cause) {
    throw new Failure(`Cannot write to ${out}: ${(cause as Error).message}\n  Choose another --out.`, { cause });
  }
}

/** Builds a library for System.loadLibrary. If that fails, the output folder keeps what it had. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return buildNotingInputs(options, () => {});
}

/** `note` gets the user's files that went into the bundle. */
export async function buildNotingInputs(options: BuildOptions, note: (inputs: string[]) => void): Promise<BuildResult> {
  const cwd = resolve(options.cwd ?? ".");
  const { root, configuration } = findProject(cwd);
  const pathOf = (key: "entry" | "out" | "jar" | "resources" | "runtimeJar"): string | undefined =>
    options[key] ? resolve(cwd, options[key]) : configuration[key];
  const entry = pathOf("entry");
  if (!entry) throw new Failure('Name the entry file: tsjni build src/index.ts, or "tsjni.entry" in package.json.');
  const values = valuesFrom(options.values, configuration);
  const mapper = mapperFrom(options.mapper, configuration);
  const targets = (options.targets ? parseTargets(options.targets) : configuration.targets) ?? [thisTarget()];
  const name = requireName(options.name ?? configuration.name, targets);
  requireAvailable(targets);
  const engine = options.engine || options.engine === false ? engineFrom(options.engine, cwd) : configuration.engine;
  const jar = pathOf("jar");
  const main = options.main ?? (jar && configuration.main);
  const packing: Packing = {
    jar,
    main,
    resources: pathOf("resources"),
    runtimeJar: pathOf("runtimeJar"),
    compress: options.compress,
  };
  checkPacking(packing);
  const packed = jar ?? packing.resources;
  const out = pathOf("out") ?? join(root, "dist");
  const publishes = !packed || pathOf("out") !== undefined;
  const classpath = [
    ...(options.classpath ? expandClassPath(options.classpath, cwd) : (configuration.classpath ?? [])),
    ...configuredJars(configuration, options.progress),
  ];

  const remembering = { ...options, state: options.state && resolve(cwd, options.state) };
  const staging = createStaging(publishes ? out : undefined);
  try {
    const own = join(staging, thisTarget());
    const directory = join(own, `${name}.tsjni`);
    mkdirSync(directory, { recursive: true });
    const bundle = await bundleLibrary({
      entry,
      directory,
      projectRoot: root,
      apiNames: JSON.parse(readFileSync(distributed("api.json"), "utf8")),
      external: options.external ?? configuration.external,
      include: options.include?.map((path) => resolve(cwd, path)) ?? configuration.include,
    });
    note(bundle.inputs);
    noteInputs(remembering, "build", bundle.inputs);
    const manifest = manifestOf({ name, builtWith: VERSION, entry: bundle.entry, values, mapper });
    writeFileSync(join(directory, MANIFEST_FILE), `${JSON.stringify(manifest, null, 2)}\n`);
    const checks = (options.check ?? configuration.check) !== false;
    const staged = await stageTargets(staging, {
      name,
      layout: bundle.layout,
      targets,
      runsHere: checks && classpath.length > 0,
      engine,
      portable: options.portable ?? configuration.portable,
      out: publishes ? out : undefined,
      projectRoot: root,
      progress: options.progress,
    });

    const absent = classpath
      .filter((each) => !existsSync(each))
      .map((each) => `The class path entry ${each} does not exist.`);
    const notes = [...staged, ...absent];
    const warnings = [...bundle.warnings, ...notes];
    if (checks) {
      if (classpath.length === 0)
        warnings.push("Without --classpath, the bindings are checked only when the library is loaded.");
      else
        warnings.push(
          ...(await checkLibrary(
            { staging: own, name, classpath, cwd, inStockNode: engine === false || !hasEngine(thisTarget()) },
            remembering,
          ).catch((error) => withNotes(error, notes))),
        );
    }
    if (packed) {
      const content = { name, targets, entry, inputs: bundle.inputs, classpath };
      warnings.push(...(await pack(staging, { ...packing, ...content, progress: options.progress })));
    }
    if (publishes) publish(staging, out, name, targets);
    return { library: packed ?? join(out, systemOf(targets[0]).libraryFile(name)), warnings };
  } finally {
    // On Windows, a file that has just been run may stay locked for a moment.
    rmSync(staging, { recursive: true, force: true, maxRetries: 5 });
  }
}

function withNotes(error: unknown, notes: string[]): never {
  throw error instanceof Failure ? new Failure([error.message, ...notes].join("\n"), { cause: error.cause }) : error;
}
