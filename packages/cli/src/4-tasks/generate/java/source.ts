import type { Annotations } from "./annotations";
import { stringLiteral, toAscii } from "./literals";
import { exceptionMembers, interfaceMembers, type Loading, type Members, methodLines, nativeMembers } from "./members";
import type { Declaration, EnumDeclaration, RecordDeclaration, SealedDeclaration, Variant } from "./model";
import { packageOf, simpleNameOf } from "./names";
import { Spelling } from "./spelling";

export interface SourceOptions extends Loading {
  annotations: Annotations | undefined;
}

function block(head: string, members: Members): string[] {
  if (members.length === 0) return [`${head} {}`];
  const lines = members.flatMap((member, index) => (index === 0 ? member : ["", ...member]));
  return [`${head} {`, ...lines.map((line) => line && `  ${line}`), "}"];
}

function escapeFlagOf({ escapedNames }: Declaration): Members {
  return escapedNames ? [["private static final boolean TSJNI_ESCAPED_NAMES = true;"]] : [];
}

function headOf({ name, typeParameters }: Declaration, spell: Spelling): string {
  return simpleNameOf(name) + spell.typeParameters(typeParameters);
}

function docOf(declaration: Declaration, spell: Spelling): string[] {
  return spell.javadoc({ ...declaration, parameters: declaration.form === "record" ? declaration.components : [] });
}

function recordHead(record: RecordDeclaration, spell: Spelling): string {
  return `record ${headOf(record, spell)}${spell.parameters(record.components)}`;
}

function variantLines(variant: Variant, { name, typeParameters }: SealedDeclaration, spell: Spelling): string[] {
  const passed = typeParameters.length > 0 ? `<${typeParameters.map((each) => each.name).join(", ")}>` : "";
  const kind = `private static final ${spell.name("java.lang.String")} TSJNI_KIND = ${stringLiteral(variant.kind)};`;
  const head = `${recordHead(variant, spell)} implements ${spell.name(name)}${passed}`;
  return [...docOf(variant, spell), ...block(head, [[kind], ...escapeFlagOf(variant)])];
}

function constantLines({ constants, escapedNames }: EnumDeclaration, spell: Spelling): string[] {
  const last = escapedNames ? ";" : "";
  return constants.flatMap(({ name, doc }, index) => [
    ...spell.javadoc({ doc }),
    name + (index < constants.length - 1 ? "," : last),
  ]);
}

function bodyOf(declaration: Declaration, loading: Loading, spell: Spelling): string[] {
  const [head, flag] = [headOf(declaration, spell), escapeFlagOf(declaration)];
  switch (declaration.form) {
    case "class": {
      if (declaration.isInterface) {
        const constant = declaration.escapedNames ? [["boolean TSJNI_ESCAPED_NAMES = true;"]] : [];
        const members = [...constant, ...interfaceMembers(declaration, loading, spell)];
        return block(`public interface ${head} extends ${spell.name("java.lang.AutoCloseable")}`, members);
      }
      const closeable = declaration.peer ? ` implements ${spell.name("java.lang.AutoCloseable")}` : "";
      return block(`public final class ${head}${closeable}`, [...flag, ...nativeMembers(declaration, loading, spell)]);
    }
    case "record":
      return block(`public ${recordHead(declaration, spell)}`, flag);
    case "sealed": {
      const variants = declaration.variants.map((variant) => variantLines(variant, declaration, spell));
      return block(`public sealed interface ${head}`, variants);
    }
    case "enum":
      return block(`public enum ${head}`, [constantLines(declaration, spell), ...flag]);
    case "callback": {
      const lines = block(`public interface ${head}`, [methodLines(declaration.method, "", spell)]);
      return [spell.annotation("FunctionalInterface"), ...lines];
    }
    case "exception": {
      const superclass = spell.name(declaration.superclass.name);
      return block(`public class ${head} extends ${superclass}`, exceptionMembers(declaration, spell));
    }
  }
}

function localNamesOf(declaration: Declaration): Set<string> {
  const inner = [
    ...declaration.typeParameters,
    ...(declaration.form === "sealed" ? declaration.variants : []),
    ...(declaration.form === "class" ? declaration.methods.flatMap((method) => method.typeParameters) : []),
  ];
  return new Set(inner.map(({ name }) => name));
}

/** The text of each file, by its path below the root of the sources. */
export function sourcesOf(
  declarations: Declaration[],
  { annotations, ...loading }: SourceOptions,
): Map<string, string> {
  const generated = new Set(declarations.map(({ name }) => name));
  const deprecated = declarations.filter(({ doc }) => doc?.deprecated !== undefined).map(({ name }) => name);

  const sourceOf = (declaration: Declaration): string => {
    const packageName = packageOf(declaration.name);
    const spell = new Spelling(packageName, generated, localNamesOf(declaration), annotations);
    const body = bodyOf(declaration, loading, spell);
    // Since JDK 24, javac warns of System.loadLibrary. Older ones ignore the word.
    const silenced = [
      ...(declaration.form === "class" && !declaration.isInterface && !loading.loader ? ['"restricted"'] : []),
      ...(deprecated.some((name) => spell.used.has(name)) ? ['"deprecation"'] : []),
    ];
    const words = silenced.length > 1 ? `{${silenced.join(", ")}}` : silenced[0];
    const lines = [
      ...docOf(declaration, spell),
      ...(annotations?.notNullByDefault ? [`@${spell.name(annotations.notNullByDefault)}`] : []),
      ...(words ? [`${spell.annotation("SuppressWarnings")}(${words})`] : []),
      ...body,
    ];
    const sections = [
      packageName ? [`package ${packageName};`] : [],
      spell.imports.map((name) => `import ${name};`),
      lines,
    ];
    const filled = sections.filter((section) => section.length > 0);
    return toAscii(`${filled.map((section) => section.join("\n")).join("\n\n")}\n`);
  };
  return new Map(declarations.map((each) => [`${each.name.replaceAll(".", "/")}.java`, sourceOf(each)]));
}
