import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expandClassPath } from "../../../../core/src/02-installation/class-path";
import type { Values } from "../../../../core/src/02-installation/values-setting";
import { findProject, mapperFrom, valuesFrom } from "../../1-base/configuration";
import { type StateOptions, stateOfClassPath, unlessUnchanged } from "../../1-base/earlier-runs/step";
import { Failure } from "../../1-base/failure";
import { stateOfJdk } from "../../1-base/java";
import { configuredJars } from "../../2-inputs/maven/artifacts";
import { boundNamesNear } from "./bound-names";
import { declarationsOf, HEADER } from "./declarations";
import type { Model } from "./model";
import { type Request, readModel } from "./read-model";

/** What is left out comes from the `"tsjni"` key of the nearest package.json. */
export interface TypesOptions extends StateOptions {
  /** Where relative paths start. The default is the working directory. */
  cwd?: string;
  classpath?: string[];
  /** The folder for `java.d.ts`. */
  out?: string;
  /** The classes, packages and JDK modules to declare, beside the classes with natives. */
  names?: string[];
  /** How Java's values arrive. The default is "exact". */
  values?: "exact" | "json";
  /** The static method that gives the ObjectMapper, such as "com.shop.Json::mapper". It is called. */
  mapper?: string;
  /** Takes a reference without an annotation to be nullable. */
  nullable?: boolean;
}

export interface TypesResult {
  /** The path of `java.d.ts`. */
  file: string;
  warnings: string[];
}

const FILE: string = "java.d.ts";

function warningsOf({ missing, unreadable }: Model): string[] {
  return [
    ...Object.entries(missing).map(
      ([name, user]) => `${user} refers to ${name}, which is not on the class path. It is typed as any.`,
    ),
    ...unreadable.map((name) => `${name} is left out: it is a local or anonymous class, or its file is damaged.`),
  ];
}

/** An unchanged file keeps its time, so that watchers do not wake. A changed one is never seen half written. */
function write(file: string, text: string): void {
  try {
    const old = existsSync(file) ? readFileSync(file, "utf8") : undefined;
    if (old === text) return;
    if (old !== undefined && !old.startsWith(HEADER)) throw new Error("it exists, and tsjni types did not write it.");
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, text);
    renameSync(`${file}.${process.pid}`, file);
  } catch (cause) {
    throw new Failure(`Cannot write ${file}: ${(cause as Error).message}\n  Choose another --out.`, { cause });
  }
}

async function declare(request: Request, values: Values): Promise<{ text: string; warnings: string[] }> {
  const present = request.classpath.filter((entry) => existsSync(entry));
  const absent = request.classpath
    .filter((entry) => !present.includes(entry))
    .map((entry) => `The class path entry ${entry} does not exist.`);

  const model = await readModel({ ...request, classpath: present });
  const problems = model.unknown.map(
    (name) => `There is no public class, package or JDK module "${name}". Check its full name and the class path.`,
  );
  const warnings = [...absent, ...warningsOf(model)];
  const hasBindings = model.implemented.length > 0 || model.classes.some((each) => each.hasNatives);
  if (problems.length === 0 && request.names.length === 0 && !hasBindings) {
    const bound =
      request.bound.length > 0 ? `, and none is an interface that @javaClass names (${request.bound.join(", ")})` : "";
    problems.push(
      `No class on the class path has a native method${bound}. Compile the Java first, or name the classes to declare.`,
    );
  }
  if (problems.length > 0) throw new Failure([...problems, ...warnings].join("\n"));
  return { text: declarationsOf(model, values), warnings };
}

/** Writes TypeScript declarations for the natives on a class path, the named classes, and what they refer to. */
export async function types(options: TypesOptions = {}): Promise<TypesResult> {
  const cwd = resolve(options.cwd ?? ".");
  const { configuration } = findProject(cwd);
  const out = options.out ? resolve(cwd, options.out) : configuration.typesOut;
  if (!out)
    throw new Failure('Name a folder that tsconfig.json includes: --out FOLDER, or "tsjni.typesOut" in package.json.');
  const classpath = [
    ...(options.classpath ? expandClassPath(options.classpath, cwd) : (configuration.classpath ?? [])),
    ...configuredJars(configuration, options.progress),
  ];
  const values = valuesFrom(options.values, configuration);
  const request: Request = {
    classpath,
    names: options.names ?? configuration.types ?? [],
    bound: boundNamesNear(configuration.entry),
    nullable: options.nullable ?? configuration.nullable ?? false,
    mapper: mapperFrom(options.mapper, configuration),
  };
  const { result } = await unlessUnchanged(
    { ...options, state: options.state && resolve(cwd, options.state) },
    {
      name: "model of the classes",
      key: () => [
        request,
        values,
        stateOfJdk(),
        stateOfClassPath(classpath, (path) => path.endsWith(".class") || request.mapper !== undefined),
      ],
      run: async () => ({ result: await declare(request, values), reads: {} }),
    },
  );
  const file = join(out, FILE);
  write(file, result.text);
  return { file, warnings: result.warnings };
}
