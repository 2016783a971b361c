import ts from "typescript";
import type { EnumDeclaration, SealedDeclaration, Variant } from "../java/model";
import { freeName, nameMembers, pascalCase, simpleNameOf } from "../java/names";
import type { JavaType } from "../java/types";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import type { Heading } from "./declared";
import { readRecord } from "./records";
import { problemAt } from "./site";

function presentIn(type: ts.Type): ts.Type[] {
  const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
  return (type.isUnion() ? type.types : [type]).filter((member) => !(member.flags & absent));
}

/** The compiler sorts a union by when it first met each member, so other code could change an enum's ordinals. */
function membersInOrder({ checker }: Context, type: ts.Type, written: ts.Node | undefined): ts.Type[] {
  const order: ts.Type[] = [];
  const seen = new Set<ts.Node>();
  const visit = (node: ts.Node | undefined): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    if (ts.isStringLiteralLike(node)) order.push(checker.getStringLiteralType(node.text));
    else if (ts.isTypeLiteralNode(node) || ts.isTypeReferenceNode(node)) order.push(checker.getTypeFromTypeNode(node));
    if (ts.isIdentifier(node)) {
      const symbol = checker.getSymbolAtLocation(node);
      const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      visit(target?.declarations?.find((each) => ts.isTypeAliasDeclaration(each) || ts.isVariableDeclaration(each)));
    } else if (!ts.isTypeLiteralNode(node)) node.forEachChild(visit);
  };
  visit(written);
  const rank = (member: ts.Type): number => (order.includes(member) ? order.indexOf(member) : order.length);
  return presentIn(type).sort((first, second) => rank(first) - rank(second));
}

export function readEnum(context: Context, { head, type, site, node }: Heading): EnumDeclaration {
  const literals = membersInOrder(context, type, node ?? site.node) as ts.StringLiteralType[];
  const byValue = new Map(literals.map(({ value, symbol }) => [value, commentOf(symbol?.valueDeclaration)]));
  const constants = [...byValue].map(([name, doc]) => ({ name, doc }));
  const { members, escapedNames } = nameMembers(constants, () => false);
  return { form: "enum", ...head, constants: members, escapedNames };
}

/** Empty unless `kind` has only string literals. */
function kindsOf({ checker }: Context, member: ts.Type): string[] {
  const property = member.getProperty("kind");
  if (!property || member.symbol?.flags & ts.SymbolFlags.Class) return [];
  const type = checker.getTypeOfSymbol(property);
  const values = type.isUnion() ? type.types : [type];
  return values.every((value) => value.isStringLiteral()) ? values.map(({ value }) => value) : [];
}

export function isTagged(context: Context, members: readonly ts.Type[]): boolean {
  return members.every((member) => kindsOf(context, member).length > 0);
}

function namesIn(type: JavaType): string[] {
  return [type.name, ...type.arguments.flatMap(namesIn)];
}

/**
 * Each member becomes a record inside the interface. The same type used alone is another record, since only that one
 * has `kind` as a component.
 */
export function readSealed(context: Context, { head, type, site, node }: Heading): SealedDeclaration {
  const variants: Variant[] = [];
  for (const member of membersInOrder(context, type, node ?? site.node)) {
    const doc = commentOf((member.aliasSymbol ?? member.symbol)?.declarations?.[0]);
    for (const kind of kindsOf(context, member)) {
      if (variants.some((variant) => variant.kind === kind)) {
        throw problemAt(
          { ...site, node: node ?? site.node },
          `has two members of kind "${kind}"`,
          "Give each its own kind.",
        );
      }
      const name = pascalCase(kind);
      const inner = { ...site, what: `${site.what}.${name}`, hint: site.hint + name };
      variants.push({
        ...readRecord(context, { head: { ...head, name, doc }, type: member, site: inner }, "kind"),
        kind,
      });
    }
  }
  // A class without a package has no longer name to fall back on, so a variant must not hide it.
  const used = variants.flatMap(({ components }) => components.flatMap((component) => namesIn(component.type)));
  const taken = new Set([simpleNameOf(head.name), ...head.typeParameters.map(({ name }) => name), ...used]);
  for (const variant of variants) {
    variant.name = freeName(variant.name, taken);
    taken.add(variant.name);
  }
  return { form: "sealed", ...head, variants };
}
