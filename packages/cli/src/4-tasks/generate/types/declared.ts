import { isDeepStrictEqual } from "node:util";
import type ts from "typescript";
import type { Declaration, Doc, Variable } from "../java/model";
import { freeName, packageOf, qualify, simpleNameOf } from "../java/names";
import { classType, type JavaType } from "../java/types";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import type { Identity } from "./identity";
import { javaTypeOf, typeParametersOf } from "./java-type";
import { inside, problemAt, type Site } from "./site";

/** What every declaration has, and the site that its members start from. */
export interface Heading {
  head: { name: string; doc?: Doc; typeParameters: Variable[] };
  type: ts.Type;
  /** Absent for a type without a name. */
  node?: ts.Node;
  site: Site;
}

export type DeclarationReader = (context: Context, heading: Heading) => Declaration;

const RENAME: string = "Give the type a name of its own, or put @javaName pkg.Name in its doc comment.";

export function requireVisible({ catalogue }: Context, type: JavaType, site: Site): JavaType {
  if (site.packageName === "" || packageOf(type.name) !== "" || !catalogue.has(type.name)) return type;
  const predicate = `uses ${type.name}, and Java cannot import from the default package`;
  throw problemAt(site, predicate, "Give every class a package.");
}

function declare(context: Context, identity: Identity, use: Site, read: DeclarationReader): string {
  const { declared, symbol, variables } = identity;
  const node = symbol?.declarations?.[0];
  const doc = commentOf(node);
  const chosen = doc?.tags.get("javaName")?.split(/\s/)[0] ?? freeName(symbol?.name ?? use.hint);
  const name = context.names.get(declared) ?? (chosen.includes(".") ? chosen : qualify(use.packageName, chosen));
  const exists = doc?.tags.has("javaExists");
  const earlier = context.names.has(declared);
  context.readUnder.set(declared, [...(context.readUnder.get(declared) ?? []), context.values]);
  if (!exists && !earlier) context.catalogue.claim(name, node ?? use.node, RENAME);
  // Its members may refer to it.
  context.names.set(declared, name);
  if (exists) return name;

  const site: Site = {
    node: use.node,
    what: simpleNameOf(name),
    hint: simpleNameOf(name),
    packageName: packageOf(name),
    // One declaration serves every use, and so both directions.
    fromJava: true,
    within: symbol ? [] : [...use.within, declared],
    inRecord: true,
    inferred: use.inferred && !symbol,
  };
  const typeParameters = typeParametersOf(context, variables, site, doc);
  const declaration = read(context, { head: { name, doc, typeParameters }, type: declared, node, site });
  const { declarations } = context.catalogue;
  if (!earlier) declarations.push(declaration);
  else if (!declarations.some((each) => isDeepStrictEqual(each, declaration))) {
    throw problemAt(
      use,
      `uses ${name}, which is another Java type under each setting of values`,
      "Give all its bindings one setting.",
    );
  }
  return name;
}

/** The Java type of a record, sealed interface, enum or callback. The first use declares it, in its own package. */
export function declaredTypeOf(context: Context, identity: Identity, site: Site, read: DeclarationReader): JavaType {
  const isRead =
    context.readUnder.get(identity.declared)?.includes(context.values) ?? context.names.has(identity.declared);
  const name = isRead ? (context.names.get(identity.declared) as string) : declare(context, identity, site, read);
  const typeArguments = identity.typeArguments.map((each, index) => {
    const suffix = identity.variables[index].symbol.name;
    // A record's own values may come from Java, but these go the way of this use.
    return javaTypeOf(context, each, inside(site, identity.declared, suffix));
  });
  return requireVisible(context, classType(name, ...typeArguments), site);
}
