import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expandClassPath } from "../../../core/src/02-installation/class-path";
import {
  type Artifact,
  parseArtifact,
  parseRepository,
  type Repository,
} from "../../../core/src/02-installation/maven/request";
import type { Target } from "../../../core/src/02-installation/target";
import { isMapperName, isValues, MAPPER_FORM, type Values } from "../../../core/src/02-installation/values-setting";
import { Failure } from "./failure";
import { parseTargets } from "./targets";
import { readText } from "./text-file";

/** The `"tsjni"` key of package.json. Paths in it start from that file's folder, and are absolute here. */
export interface Configuration {
  entry?: string;
  name?: string;
  classpath?: string[];
  /** These join the class path, with all that they need. */
  maven?: Artifact[];
  mavenRepositories?: Repository[];
  /** How Java's values arrive. The build, `tsjni types` and `tsjni generate` all follow it. */
  values?: Values;
  /** The static method that gives the ObjectMapper, for `json`. */
  mapper?: string;
  out?: string;
  /** A Node major, or the folder of a libnode. False builds for a stock Node alone. */
  engine?: EngineChoice | false;
  targets?: Target[];
  portable?: boolean;
  check?: boolean;
  external?: string[];
  include?: string[];
  jar?: string;
  main?: string;
  resources?: string;
  runtimeJar?: string;
  /** Where `tsjni types` writes. */
  typesOut?: string;
  /** The classes and packages that `tsjni types` declares, beside those with natives. */
  types?: string[];
  /** Whether `tsjni types` takes a reference without an annotation to be nullable. */
  nullable?: boolean;
  /** Where `tsjni generate` writes. */
  javaOut?: string;
  /** The nullability annotations that `tsjni generate` uses. */
  annotations?: string;
  /** Whether `tsjni generate` writes TsJni.load in place of System.loadLibrary. */
  loader?: boolean;
}

export type EngineChoice = 22 | 26 | string;

export interface Project {
  /** The folder of the nearest package.json, or else the working directory. */
  root: string;
  configuration: Configuration;
}

const FORMAT: number = 1;

type Reader = (value: unknown, root: string) => unknown;

const text: Reader = (value) => (typeof value === "string" && value !== "" ? value : undefined);
const flag: Reader = (value) => (typeof value === "boolean" ? value : undefined);
const path: Reader = (value, root) => text(value, root) && resolve(root, value as string);
const texts = (value: unknown): string[] | undefined => {
  const list = [value].flat();
  return list.every((each) => typeof each === "string") ? list : undefined;
};
const repositories: Reader = (value, root) =>
  value?.constructor === Object && texts(Object.values(value))
    ? Object.entries(value).map(([id, location]) => parseRepository(id, location, root))
    : undefined;

const KEYS: Readonly<Record<keyof Configuration, [read: Reader, expected: string]>> = {
  entry: [path, "a path"],
  name: [text, "a string"],
  classpath: [
    (value, root) => texts(value) && expandClassPath(texts(value) ?? [], root),
    "a path or an array of paths",
  ],
  maven: [(value) => texts(value)?.map(parseArtifact), 'an array of "group:artifact:version"'],
  mavenRepositories: [repositories, "an object with a URL or a folder for each id"],
  values: [(value) => (isValues(value) ? value : undefined), '"exact" or "json"'],
  mapper: [(value) => (isMapperName(value) ? value : undefined), MAPPER_FORM],
  out: [path, "a path"],
  engine: [
    (value, root) =>
      value === false || value === 22 || value === 26 || text(value, root)
        ? engineFrom(value as string | number | false, root)
        : undefined,
    "22, 26, a path or false",
  ],
  targets: [(value) => texts(value) && parseTargets(texts(value) ?? []), 'an array such as ["linux-x64"]'],
  jar: [path, "a path"],
  main: [text, "a class name"],
  resources: [path, "a path"],
  runtimeJar: [path, "a path"],
  typesOut: [path, "a path"],
  types: [texts, "an array of class and package names"],
  nullable: [flag, "true or false"],
  javaOut: [path, "a path"],
  annotations: [text, "a string"],
  loader: [flag, "true or false"],
  portable: [flag, "true or false"],
  check: [flag, "true or false"],
  external: [texts, "an array of package names"],
  include: [(value, root) => texts(value)?.map((each) => resolve(root, each)), "an array of paths"],
};

/** A folder that is called 22 or 26 is still a folder, as it was before those had a meaning. */
export function engineFrom(value: string | number | false, from: string): EngineChoice | false {
  if (value === false) return false;
  const given = String(value);
  const prefix = resolve(from, given);
  const isMajor = (given === "22" || given === "26") && !existsSync(join(prefix, "include"));
  return isMajor ? (Number(given) as 22 | 26) : prefix;
}

/** The flag's value, or else that of package.json. */
export function valuesFrom(given: unknown, configuration: Configuration): Values {
  const values = given ?? configuration.values ?? "exact";
  if (isValues(values)) return values;
  throw new Failure(`--values must be exact or json, but is ${JSON.stringify(values)}.`);
}

export function mapperFrom(given: unknown, configuration: Configuration): string | undefined {
  const mapper = given ?? configuration.mapper;
  if (mapper === undefined || isMapperName(mapper)) return mapper;
  throw new Failure(`--mapper must be ${MAPPER_FORM}, but is ${JSON.stringify(mapper)}.`);
}

export function findProject(start: string): Project {
  for (let root = resolve(start); ; root = dirname(root)) {
    const file = join(root, "package.json");
    if (existsSync(file)) return { root, configuration: readConfiguration(file) };
    if (root === dirname(root)) return { root: resolve(start), configuration: {} };
  }
}

function readConfiguration(file: string): Configuration {
  const content = readText(file);
  let section: unknown;
  try {
    section = JSON.parse(content).tsjni ?? {};
  } catch (cause) {
    throw new Failure(`${file} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
  if (typeof section !== "object" || Array.isArray(section)) throw new Failure(`${file}: "tsjni" must be an object.`);
  const { format = FORMAT, ...given } = section as Record<string, unknown>;
  if (format !== FORMAT) {
    const fix = typeof format === "number" && format > FORMAT ? "Upgrade tsjni." : `Write the number ${FORMAT}.`;
    throw new Failure(`${file}: "tsjni.format" is ${JSON.stringify(format)}, and this tsjni reads ${FORMAT}. ${fix}`);
  }
  const entries = Object.entries(given).map(([key, value]) => {
    if (!Object.hasOwn(KEYS, key)) {
      throw new Failure(`${file}: "tsjni" has no key "${key}". Its keys are format, ${Object.keys(KEYS).join(", ")}.`);
    }
    const [read, expected] = KEYS[key as keyof Configuration];
    let result: unknown;
    try {
      result = read(value, dirname(file));
    } catch (cause) {
      throw new Failure(`${file}: "tsjni.${key}": ${(cause as Error).message}`, { cause });
    }
    if (result === undefined)
      throw new Failure(`${file}: "tsjni.${key}" must be ${expected}, but is ${JSON.stringify(value)}.`);
    return [key, result];
  });
  return Object.fromEntries(entries);
}
