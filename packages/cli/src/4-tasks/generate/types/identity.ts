import ts from "typescript";
import type { Context } from "../program/context";
import { isFromPlatform } from "./built-ins";

/** The declaration that a type comes from. `Page<string>` and `Page<number>` have one between them. */
export interface Identity {
  declared: ts.Type;
  /** Absent for a type without a name. */
  symbol?: ts.Symbol;
  variables: readonly ts.Type[];
  typeArguments: readonly ts.Type[];
}

/** Past this, a type without a name is taken to grow for ever. */
export const DEEPEST: number = 32;

function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
}

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const { outerTypeParameters = [], typeParameters = [] } = (type as ts.TypeReference).target;
  // The compiler adds one for `this`.
  return checker.getTypeArguments(type as ts.TypeReference).slice(outerTypeParameters.length, typeParameters.length);
}

/** Whether the type has the same properties whatever its arguments are, as a generic Java type must. */
function isUniform(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.every((member) => isUniform(checker, member));
  const isComputed = (each: ts.Type): boolean =>
    (each.flags & ts.TypeFlags.Instantiable & ~ts.TypeFlags.StringLike) !== 0 && !each.isTypeParameter();
  if (type.flags & ts.TypeFlags.Instantiable || objectFlagsOf(type) & ts.ObjectFlags.Mapped) return false;
  return !type.getProperties().some((property) => isComputed(checker.getTypeOfSymbol(property)));
}

/** The type variables that a type without a name takes from around it. */
function freeVariablesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const seen = new Set<ts.Type>();
  const partsOf = (each: ts.Type): readonly ts.Type[] => {
    if (each.aliasTypeArguments) return each.aliasTypeArguments;
    if (each.isUnionOrIntersection()) return each.types;
    if (!(objectFlagsOf(each) & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)))
      return typeArgumentsOf(checker, each);
    const signatures = each.getCallSignatures();
    const symbols = [...each.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)];
    return [
      ...symbols.map((symbol) => checker.getTypeOfSymbol(symbol)),
      ...signatures.map((signature) => signature.getReturnType()),
      ...checker.getIndexInfosOfType(each).map((info) => info.type),
    ];
  };
  const visit = (each: ts.Type, depth: number): void => {
    if (seen.has(each) || depth > DEEPEST || seen.size > 10_000) return;
    seen.add(each);
    for (const part of partsOf(each)) visit(part, depth + 1);
  };
  visit(type, 0);
  return [...seen].filter((each) => each.isTypeParameter() && each.symbol.flags & ts.SymbolFlags.TypeParameter);
}

/** `whole` is the type with its null, whose alias serves if the rest has none. */
export function identityOf(context: Context, type: ts.Type, whole: ts.Type): Identity {
  const { checker } = context;
  const { symbol, aliasSymbol, aliasTypeArguments = [] } = type;
  if (aliasSymbol?.name === "Readonly" && isFromPlatform(context, aliasSymbol)) {
    return identityOf(context, aliasTypeArguments[0], whole);
  }
  const plain = { declared: type, variables: [], typeArguments: [] };
  if (symbol && symbol.flags & ts.SymbolFlags.Enum) return { ...plain, symbol };
  // An enum with one member has that member's type.
  const member = symbol?.declarations?.find(ts.isEnumMember);
  if (member?.parent.members.length === 1) return { ...plain, symbol: checker.getSymbolAtLocation(member.parent.name) };

  const isInterface = symbol && symbol.flags & ts.SymbolFlags.Interface;
  const owner = isInterface ? symbol : aliasSymbol;
  if (owner) {
    const declared = checker.getDeclaredTypeOfSymbol(owner);
    const typeArguments = isInterface ? typeArgumentsOf(checker, type) : aliasTypeArguments;
    if (typeArguments.length === 0) return { ...plain, symbol: owner };
    const variables = (isInterface ? typeArgumentsOf(checker, declared) : declared.aliasTypeArguments) ?? [];
    if (isUniform(checker, declared)) return { declared, symbol: owner, variables, typeArguments };
  }
  const alias = context.aliasOf(type) ?? (whole.aliasTypeArguments ? undefined : whole.aliasSymbol);
  if (alias) return { ...plain, symbol: alias };
  const variables = freeVariablesOf(checker, type);
  return { declared: type, variables, typeArguments: variables };
}

/** The compiler keeps no alias on a type that it computed, as in `type Order = z.infer<typeof schema>`. */
export function aliasIndexOf(program: ts.Program): (type: ts.Type) => ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  let index: Map<ts.Type, ts.Symbol | undefined> | undefined;
  return (type) => {
    index ??= new Map(
      program
        .getSourceFiles()
        .flatMap((file) => (file.isDeclarationFile ? [] : file.statements.filter(ts.isTypeAliasDeclaration)))
        .filter((alias) => !alias.typeParameters)
        .map((alias) => [checker.getTypeAtLocation(alias.name), checker.getSymbolAtLocation(alias.name)] as const)
        .reverse(),
    );
    return index.get(type);
  };
}
