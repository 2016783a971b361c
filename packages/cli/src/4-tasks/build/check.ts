import { execFile } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { zipSync } from "fflate";
import { SYSTEM } from "../../../../core/src/01-system/systems";
import { programIn } from "../../../../core/src/02-installation/find-jvm";
import { PRIMITIVE_NAMES, parseMethodDescriptor } from "../../../../core/src/03-signatures/descriptor";
import { distributed } from "../../1-base/distribution";
import { digestOfFolder, type StateOptions, stateOfClassPath, unlessUnchanged } from "../../1-base/earlier-runs/step";
import { Failure } from "../../1-base/failure";
import { requireJavaHome, stateOfJdk } from "../../1-base/java";
import { QUICK_JVM, writeToolArguments } from "../../1-base/java-tool";
import { JAR_MANIFEST, jarManifest } from "../../3-packaging/jar/manifest";
import { RUNTIME_FOLDER, RUNTIME_STAMP } from "../../3-packaging/runtime/runtime-folder";

const LIMIT_SECONDS: number = 120;
const LOAD_FAILED: number = 3;
const SKIP: string =
  "  The build runs the library's top-level code once, to check its bindings. --no-check skips that.";
/** How the JVM reports a call to a native that is not bound. */
const EARLY_CALL: RegExp = /^java\.lang\.UnsatisfiedLinkError: '\S+ ([^(]+)\(/;
const PRIMITIVES: Readonly<Record<string, string>> = PRIMITIVE_NAMES;

interface Staged {
  staging: string;
  name: string;
  classpath: string[];
  cwd: string;
  inStockNode: boolean;
}

/** Loads a staged library in a real JVM, which links it as every later load will. Gives the warnings. */
export async function checkLibrary(staged: Staged, remembering: StateOptions): Promise<string[]> {
  const { staging, name, classpath, cwd } = staged;
  const { result } = await unlessUnchanged(remembering, {
    name: "check of the bindings",
    key: () => [
      ...[cwd, stateOfJdk(), digestOfFolder(join(staging, `${name}.tsjni`))],
      readFileSync(join(staging, RUNTIME_FOLDER, RUNTIME_STAMP), "utf8"),
      stateOfClassPath(classpath, (path) => !path.startsWith("META-INF/tsjni/")),
    ],
    run: async () => ({ result: await loadAndReport(staged), reads: {} }),
  });
  return result;
}

/** One that would not fit into a command line becomes a jar whose manifest has it. */
function shortClassPath(entries: string[], folder: string): string {
  if (entries.join(delimiter).length < SYSTEM.longestCommand / 2) return entries.join(delimiter);
  const isFolder = (entry: string): boolean | undefined => statSync(entry, { throwIfNoEntry: false })?.isDirectory();
  const urls = entries.map((entry) => pathToFileURL(isFolder(entry) ? entry + sep : entry).href);
  writeFileSync(
    join(folder, "class-path.jar"),
    zipSync({ [JAR_MANIFEST]: jarManifest({ "Class-Path": urls.join(" ") }) }),
  );
  return join(folder, "class-path.jar");
}

async function loadAndReport({ staging, name, classpath, cwd, inStockNode }: Staged): Promise<string[]> {
  const [report, boundFile] = [join(staging, "report.txt"), join(staging, "bound.json")];
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith("TSJNI_"));
  const env = { ...Object.fromEntries(inherited), TSJNI_BUILD_REPORT: boundFile };
  const entries = [...classpath, distributed("tools.jar"), distributed("tsjni-loader.jar")];
  const java = inStockNode ? process.execPath : programIn(requireJavaHome(), "java");
  const command = [
    ...(inStockNode ? [distributed("bin.cjs"), "run"] : []),
    ...[...QUICK_JVM, "--enable-native-access=ALL-UNNAMED", "-Dtsjni.jmx=false", `-Djava.library.path=${staging}`],
    ...["-cp", shortClassPath(entries, staging)],
    ...["dev.tsjni.tools.Check", writeToolArguments(staging, [name, staging, report, entries.join(delimiter)])],
  ];
  try {
    await promisify(execFile)(java, command, {
      cwd,
      env,
      timeout: LIMIT_SECONDS * 1000,
      killSignal: "SIGKILL",
      maxBuffer: 1 << 28,
    });
  } catch (cause) {
    const { code, killed, stderr } = cause as { code: unknown; killed: boolean; stderr: string };
    if (killed) throw new Failure(`The library did not finish loading within ${LIMIT_SECONDS} s.\n${SKIP}`);
    if (code !== LOAD_FAILED || !existsSync(report))
      throw new Failure(`The library's check ended early.\n${stderr}${SKIP}`, { cause });
    const text = readFileSync(report, "utf8")
      .replace("dev.tsjni.TypeScriptException: ", "")
      .replaceAll(staging + sep, "");
    const early = EARLY_CALL.exec(text)?.[1];
    if (early) return [loadOrderWarning(early)];
    throw new Failure(text.startsWith("LinkError: ") ? text.slice("LinkError: ".length) : `${text}\n${SKIP}`);
  }
  if (!existsSync(report)) throw new Failure(`The library ended the process while it was loading.\n${SKIP}`);
  return unboundNatives(readFileSync(report, "utf8"), new Set(JSON.parse(readFileSync(boundFile, "utf8"))));
}

/** A class may load the library and then call a native, all in its initialiser. Here the library comes first. */
function loadOrderWarning(method: string): string {
  return (
    `The bindings are checked only when the library is loaded, because its top-level code led to a call of ${method}.\n` +
    "  That works only if a static initialiser makes the call, and that same initialiser is the first to load the library."
  );
}

function unboundNatives(report: string, bound: ReadonlySet<string>): string[] {
  const classOf = (signature: string): string => signature.slice(0, signature.lastIndexOf("."));
  const boundClasses = new Set([...bound].map(classOf));
  const warnings = report
    .split("\n")
    .filter((line) => line !== "" && (line[0] === "o" || boundClasses.has(classOf(line.slice(1)))))
    .map((line) => line.slice(1))
    .filter((signature) => !bound.has(signature))
    .map((signature) => `${readable(signature)} has no handler. Calling it will throw UnsatisfiedLinkError.`);
  return bound.size > 0
    ? warnings
    : ["The library binds nothing. Import the files with its handlers from the entry.", ...warnings];
}

function readable(signature: string): string {
  const open = signature.lastIndexOf("(");
  const parameters = parseMethodDescriptor(signature.slice(open))?.parameters.map((descriptor) => {
    const element = descriptor.replace(/^\[+/, "");
    return (
      (PRIMITIVES[element] ?? element.slice(1, -1).replace(/^.*\//, "")) +
      "[]".repeat(descriptor.length - element.length)
    );
  });
  return `${signature.slice(0, open)}(${parameters?.join(", ")})`;
}
