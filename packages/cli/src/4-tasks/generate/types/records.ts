import ts from "typescript";
import type { RecordDeclaration, Variable } from "../java/model";
import { nameMembers, OBJECT_SIGNATURES, pascalCase } from "../java/names";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import type { Heading } from "./declared";
import { javaTypeOf } from "./java-type";
import { problemAt, type Site } from "./site";

/** The JVM's limit for a constructor, in which a long or a double counts twice. */
const MOST_SLOTS: number = 254;

function readComponent(context: Context, property: ts.Symbol, owner: Site): Variable {
  const node = property.declarations?.[0];
  const site: Site = {
    ...owner,
    node: node && !node.getSourceFile().isDeclarationFile ? node : owner.node,
    what: `${owner.what}.${property.name}`,
    hint: owner.hint + pascalCase(property.name),
  };
  const type = context.checker.getTypeOfSymbol(property);
  if (context.checker.getNonNullableType(type).getCallSignatures().length > 0) {
    const fix = "Remove it, or use a class with @javaClass and { asPeer: true }.";
    throw problemAt(site, "is a function, and a record holds only data", fix);
  }
  return { name: property.name, type: javaTypeOf(context, type, site), text: commentOf(node)?.text };
}

/** Inherited ones come first, as a Java constructor would take them. */
function propertiesOf(type: ts.Type): ts.Symbol[] {
  const inherited = (type.getBaseTypes() ?? []).flatMap(propertiesOf).map(({ name }) => name);
  const rank = ({ name }: ts.Symbol): number => (inherited.includes(name) ? inherited.indexOf(name) : inherited.length);
  return [...type.getProperties()].sort((first, second) => rank(first) - rank(second));
}

/** `without` is a property that the runtime supplies itself. */
export function readRecord(context: Context, { head, type, site }: Heading, without?: string): RecordDeclaration {
  const { checker } = context;
  // The compiler gives each member of an inferred union the properties of the others, as undefined.
  const isAbsent = (property: ts.Symbol): boolean =>
    (property.flags & ts.SymbolFlags.Optional) !== 0 &&
    (checker.getTypeOfSymbol(property).flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)) !== 0;
  const read = propertiesOf(type)
    .filter(
      (property) => property.name !== without && !String(property.escapedName).startsWith("__@") && !isAbsent(property),
    )
    .flatMap((property) => context.problems.attempt(() => readComponent(context, property, site)));
  if (read.length + read.filter(({ type: { name } }) => name === "long" || name === "double").length > MOST_SLOTS) {
    throw problemAt(
      site,
      `has ${read.length} properties, more than a Java record can`,
      "Group some in an interface of their own.",
    );
  }
  const { members, escapedNames } = nameMembers(read, ({ name }) => OBJECT_SIGNATURES.includes(`${name}()`));
  return { form: "record", ...head, components: members, escapedNames };
}
