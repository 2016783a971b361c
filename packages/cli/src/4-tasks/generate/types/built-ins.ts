import ts from "typescript";
import type { Generated } from "../../../../../core/src/08-values/kind";
import { KINDS } from "../../../../../core/src/12-kinds/table";
import { arrayOf, classType, type JavaType, primitive } from "../java/types";
import type { Context } from "../program/context";
import { API_FOLDER } from "../program/program";

export interface BuiltIn extends Omit<Generated, "java"> {
  java: JavaType;
}

function typeNamed(name: string): JavaType {
  return name.endsWith("[]") ? arrayOf(primitive(name.slice(0, -2))) : classType(name);
}

const BUILT_INS: ReadonlyMap<string, Generated> = new Map(
  KINDS.flatMap(({ generatedFor }) => Object.entries(generatedFor)),
);

/** Whether the language, Node or tsjni declares this. The user may have a `Map` or a `Date` of their own. */
export function isFromPlatform({ program }: Context, symbol: ts.Symbol | undefined): boolean {
  return (symbol?.declarations ?? []).some((node) => {
    const file = node.getSourceFile();
    const isNodes = file.fileName.includes("/@types/node/");
    return program.isSourceFileDefaultLibrary(file) || isNodes || file.fileName.startsWith(API_FOLDER);
  });
}

export function builtInOf(context: Context, { symbol }: ts.Type): BuiltIn | undefined {
  const isInterface = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  const exact = isInterface && isFromPlatform(context, symbol) ? BUILT_INS.get(symbol.name) : undefined;
  const generated = context.values === "json" && exact ? { ...exact, ...exact.json } : exact;
  return generated && { ...generated, java: typeNamed(generated.java) };
}
