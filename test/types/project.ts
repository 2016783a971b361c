import { cpSync, readdirSync, rmSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import ts from "typescript";
import { DIST, ROOT } from "../support/hosts";
import { outputOf, tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";

export const FIXTURES = join(__dirname, "fixtures");

const PLAIN: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: false,
  noEmit: true,
  noErrorTruncation: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: [],
};

export const DIALECTS: [string, ts.CompilerOptions][] = [
  ["standard decorators", {}],
  ["experimentalDecorators", { experimentalDecorators: true }],
];

/** The annotations are left off the class path afterwards, as those of a real build usually are. */
export async function compileShop(): Promise<string> {
  const classes = await compileJava(join(FIXTURES, "java"));
  rmSync(join(classes, "org"), { recursive: true });
  return classes;
}

/** A user's project. It has a copy of the published declarations, from which no package of the checkout is in reach. */
export function project(files: Record<string, string> = {}): string {
  const folder = temporaryFolder(files);
  cpSync(join(ROOT, "package.json"), join(folder, "node_modules/tsjni/package.json"));
  cpSync(join(DIST, "types"), join(folder, "node_modules/tsjni/dist/types"), { recursive: true });
  return folder;
}

export function generate(folder: string, classpath: string[], args: string[] = [], home?: string): Promise<string> {
  const path = classpath.length > 0 ? ["--classpath", classpath.join(delimiter)] : [];
  return outputOf(
    tsjni(["types", ...path, "--out", "types", ...args], { cwd: folder, env: home ? { JAVA_HOME: home } : {} }),
  );
}

function sourcesOf(folder: string): string[] {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((file) => file.endsWith(".ts") && !file.startsWith("node_modules"))
    .map((file) => join(folder, file));
}

/** The errors of strict `tsc`, by file. */
export function errorsIn(folder: string, options: ts.CompilerOptions = {}): Record<string, string> {
  const errors: Record<string, string> = {};
  const program = ts.createProgram(sourcesOf(folder), { ...PLAIN, ...options });
  for (const { file, start, messageText } of ts.getPreEmitDiagnostics(program)) {
    const name = file ? relative(folder, file.fileName) : "";
    const line = (file?.getLineAndCharacterOfPosition(start ?? 0).line ?? 0) + 1;
    errors[name] = `${errors[name] ?? ""}${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}\n`;
  }
  return errors;
}

/** What an editor offers at the first empty string of a file. */
export function completionsIn(folder: string, name: string): string[] {
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => PLAIN,
    getScriptFileNames: () => sourcesOf(folder),
    getScriptVersion: () => "",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const file = join(folder, name);
  const position = (ts.sys.readFile(file) as string).indexOf('""') + 1;
  return service.getCompletionsAtPosition(file, position, {})?.entries.map((entry) => entry.name) ?? [];
}
