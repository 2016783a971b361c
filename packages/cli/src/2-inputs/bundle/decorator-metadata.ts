import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { CompilerOptions, Node, Program, SourceFile } from "typescript";
import { readText } from "../../1-base/text-file";
import { ancestors } from "./packages";

type TypeScript = typeof import("typescript");

/**
 * Compiles decorated files with TypeScript where tsconfig.json asks for `emitDecoratorMetadata`, which esbuild lacks.
 * It takes a whole program: a file compiled alone cannot tell an imported class from an interface or an alias.
 */
export class MetadataCompiler {
  private readonly configs: Map<string, { options: CompilerOptions; declarations: string[] } | undefined> = new Map();
  private readonly programs: Map<string, Program> = new Map();

  constructor(private readonly entry: string) {}

  /** Returns JavaScript with an inline source map, or nothing if esbuild can do the job. */
  compile(file: string, source: string): string | undefined {
    if (!source.includes("@") || file.includes("/node_modules/")) return undefined;
    const configFile = ancestors(dirname(file))
      .map((folder) => join(folder, "tsconfig.json"))
      .find(existsSync);
    if (!configFile) return undefined;
    if (!this.configs.has(configFile)) this.configs.set(configFile, readConfig(configFile));
    const config = this.configs.get(configFile);
    const ts = config && typescript();
    if (!config || !ts || !hasDecorator(ts.createSourceFile(file, source, ts.ScriptTarget.Latest))) return undefined;

    let program = this.programs.get(configFile);
    if (!program?.getSourceFile(file)) {
      const roots = program?.getRootFileNames() ?? [this.entry, ...config.declarations];
      program = ts.createProgram([...roots, file], config.options, undefined, program);
      this.programs.set(configFile, program);
    }
    const sourceFile = program.getSourceFile(file) as SourceFile;
    // TypeScript emits its best guess at broken code. esbuild reports the error instead.
    if (program.getSyntacticDiagnostics(sourceFile).length > 0) return undefined;
    let code: string | undefined;
    program.emit(sourceFile, (_name, text) => {
      code = text;
    });
    return code;
  }
}

// Loading the compiler takes longer than most builds, so only those that need it pay.
function typescript(): TypeScript {
  return require("typescript");
}

function hasDecorator(node: Node): boolean {
  return typescript().isDecorator(node) || node.forEachChild(hasDecorator) === true;
}

function readConfig(configFile: string): { options: CompilerOptions; declarations: string[] } | undefined {
  if (!/emitDecoratorMetadata|extends/.test(readText(configFile))) return undefined;
  const ts = typescript();
  // esbuild reads the same file and reports what is wrong with it.
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => {} };
  const parsed = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host);
  if (!parsed?.options.emitDecoratorMetadata || !parsed.options.experimentalDecorators) return undefined;
  const { options } = parsed;
  const { target = ts.ScriptTarget.ESNext } = options;
  return {
    declarations: parsed.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)),
    // Only the options that change what code means are taken. The rest describe the user's own output.
    options: {
      baseUrl: options.baseUrl,
      paths: options.paths,
      pathsBasePath: options.pathsBasePath,
      strict: options.strict,
      strictNullChecks: options.strictNullChecks,
      verbatimModuleSyntax: options.verbatimModuleSyntax,
      jsxFactory: options.jsxFactory,
      jsxFragmentFactory: options.jsxFragmentFactory,
      useDefineForClassFields: options.useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      jsx: ts.JsxEmit.Preserve,
      lib: ["lib.esnext.d.ts"],
      types: [],
      preserveConstEnums: true,
      inlineSourceMap: true,
      inlineSources: true,
    },
  };
}
