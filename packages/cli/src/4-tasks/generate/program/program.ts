import { dirname } from "node:path";
import ts from "typescript";
import { withSlashes } from "../../../../../core/src/01-system/slashes";
import { distributed } from "../../../1-base/distribution";
import { Failure } from "../../../1-base/failure";
import { readText } from "../../../1-base/text-file";
import { Problem, type Problems } from "./problems";

/** The declarations of the package "tsjni". */
export const API_FOLDER: string = withSlashes(distributed("types/core/src/"));

const NO_INPUTS: number = 18003;

function failureOf(diagnostics: readonly ts.Diagnostic[], problems: Problems): Failure {
  const lines = diagnostics.map(({ file, start = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    return file ? `${problems.placeAt(file, start)}: ${message}` : message;
  });
  return new Failure([...new Set(lines)].join("\n"));
}

function readConfiguration(entry: string, problems: Problems): ts.ParsedCommandLine | undefined {
  const file = ts.findConfigFile(dirname(entry), ts.sys.fileExists);
  if (!file) return undefined;
  const onUnRecoverableConfigFileDiagnostic = (diagnostic: ts.Diagnostic): never => {
    throw failureOf([diagnostic], problems);
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, {}, { ...ts.sys, onUnRecoverableConfigFileDiagnostic });
  // The errors about options start at 5000, and one that only a newer compiler knows is no reason to stop.
  const errors = (parsed ? ts.getConfigFileParsingDiagnostics(parsed) : []).filter(
    ({ code, file: source }) => code !== NO_INPUTS && (code < 5000 || !source),
  );
  if (errors.length > 0) throw failureOf(errors, problems);
  return parsed;
}

export function createProgram(entry: string, problems: Problems): ts.Program {
  const { options = {}, fileNames = [] } = readConfiguration(entry, problems) ?? {};
  const defaultLibraries = Object.keys(options).length > 0 ? ["lib.esnext.full.d.ts"] : [];
  const program = ts.createProgram([entry, ...fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name))], {
    ...options,
    // Imports mean what they do to `tsjni build`, which also brings its own "tsjni".
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { ...options.paths, tsjni: [`${API_FOLDER}index.d.ts`] },
    allowJs: true,
    noResolve: false,
    noLib: false,
    target: ts.ScriptTarget.ESNext,
    lib: ["lib.esnext.d.ts", ...(options.lib ?? defaultLibraries)],
    // Without it, the compiler forgets each `| null`.
    strictNullChecks: true,
  });
  // The compiler would take a legacy code page for UTF-8, and put the wrong names into Java.
  for (const file of program.getSourceFiles()) {
    if (!file.isDeclarationFile && file.text.includes("\uFFFD")) readText(file.fileName);
  }
  const errors = program
    .getSourceFiles()
    .flatMap((file) => (file.isDeclarationFile ? [] : program.getSyntacticDiagnostics(file)));
  if (errors.length > 0) throw failureOf(errors, problems);
  if (!program.getSourceFile(entry))
    throw new Failure(`${entry} is neither TypeScript nor JavaScript. Name another entry.`);
  return program;
}

/** The modules that a file loads when it runs. */
function specifiersIn(file: ts.SourceFile): ts.StringLiteralLike[] {
  const found: (ts.Expression | undefined)[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) found.push(node.moduleSpecifier);
    else if (ts.isExportDeclaration(node) && !node.isTypeOnly) found.push(node.moduleSpecifier);
    else if (ts.isExternalModuleReference(node)) found.push(node.expression);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      found.push(node.arguments[0]);
    }
    node.forEachChild(visit);
  };
  visit(file);
  return found.filter((each) => each !== undefined && ts.isStringLiteralLike(each));
}

/** The entry and the sources that it loads, in the order in which they run. */
export function loadedFiles(program: ts.Program, entry: string, problems: Problems): ts.SourceFile[] {
  const options = program.getCompilerOptions();
  const cache = ts.createModuleResolutionCache(program.getCurrentDirectory(), (name) => name, options);
  const seen = new Set<ts.SourceFile>();

  const importedBy = (specifier: ts.StringLiteralLike, file: ts.SourceFile): ts.SourceFile | undefined => {
    const mode = program.getModeForUsageLocation(file, specifier);
    const { resolvedModule } = ts.resolveModuleName(
      specifier.text,
      file.fileName,
      options,
      ts.sys,
      cache,
      undefined,
      mode,
    );
    if (resolvedModule) return program.getSourceFile(resolvedModule.resolvedFileName);
    // Going on would take the bindings of a misspelt file for removed, and delete their Java.
    if (!specifier.text.startsWith(".") || ts.sys.fileExists(`${dirname(file.fileName)}/${specifier.text}`))
      return undefined;
    throw new Problem(specifier, `There is no module "${specifier.text}".`, "Correct the path, or remove the import.");
  };
  const visit = (file: ts.SourceFile | undefined): ts.SourceFile[] => {
    if (!file || file.isDeclarationFile || seen.has(file)) return [];
    seen.add(file);
    const imported = specifiersIn(file).flatMap((specifier) => problems.attempt(() => importedBy(specifier, file)));
    return [...imported.flatMap(visit), file];
  };
  return visit(program.getSourceFile(entry));
}
