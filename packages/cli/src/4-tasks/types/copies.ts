import { VALUES } from "../../../../core/src/02-installation/values-setting";
import { optionalKind } from "../../../../core/src/12-kinds/optional";
import { MAY_BE_EMPTY, singleKind } from "../../../../core/src/12-kinds/single";
import { spellForm } from "./forms";
import { bindToBounds, substituteIn } from "./generics";
import { type ClassType, is, type JavaClass, type Property, selfTypeOf, type Type, WILDCARD } from "./model";
import { angled, block, identifier, literal, propertyName } from "./names";
import type { Views } from "./views";

const VIEWS = ["copied", "input"] as const;

function headOf(owner: JavaClass, view: (typeof VIEWS)[number], views: Views): string {
  const live = owner.variables.map(({ name }) => identifier(name));
  const variables = [...live.map((each) => `${each}$`), ...live].map((each) => `${each} = any`);
  return `${views.nameOf(owner.name)}${views.suffixOf(view)}${angled(variables)}`;
}

function declareRecord(owner: JavaClass, views: Views): string[] {
  const components: Property[] = owner.fields.filter((field) => !is(field, "static"));
  const lists = views.values === "json" ? { copied: owner.outputs, input: owner.inputs } : {};
  const mayBeLeftOut = (type: Type): boolean =>
    type.nullness !== undefined || (type.kind === "class" && views.rowOf(type.name)?.kind === optionalKind);
  return VIEWS.map((view) => {
    const lines = (lists[view] ?? components).map(({ name, type, isOptional }) => {
      const mark = view === "input" && (isOptional || mayBeLeftOut(type)) ? "?" : "";
      return `readonly ${propertyName(name)}${mark}: ${views[view](type)};`;
    });
    const whole = view === "input" && views.values === "json" && owner.whole;
    if (whole) return `${block(`export type ${headOf(owner, view, views)} = ${views.input(whole.type)} | `, lines)};`;
    return block(`export interface ${headOf(owner, view, views)} `, lines);
  });
}

/** The records of a sealed interface, with the arguments that they pass on to it. */
function variantsOf(parent: ClassType, views: Views): ClassType[] {
  const { classes } = views.hierarchy;
  return (classes.get(parent.name)?.permitted ?? []).flatMap((permitted) => {
    const child = permitted.kind === "class" ? classes.get(permitted.name) : undefined;
    if (!child) return [];
    const link = child.supertypes.find((each) => each.kind === "class" && each.name === parent.name) as ClassType;
    const passed = child.variables.map(({ name }) => {
      const index = link.arguments.findIndex((each) => each.kind === "variable" && each.name === name);
      return parent.arguments[index] ?? WILDCARD;
    });
    const type: ClassType = { kind: "class", name: child.name, arguments: passed };
    return child.family === "record" ? [type] : variantsOf(type, views);
  });
}

function declareUnion(owner: JavaClass, views: Views): string[] {
  const variants = [...new Map(variantsOf(selfTypeOf(owner), views).map((each) => [each.name, each])).values()];
  const records = variants.map(({ name }) => views.hierarchy.classes.get(name) as JavaClass);
  const hasKind = records.some(({ fields }) => fields.some((field) => field.name === "kind" && !is(field, "static")));
  const tags = records.map(({ name, simpleName }) =>
    records.filter((other) => other.simpleName === simpleName).length > 1 ? name : simpleName,
  );
  return VIEWS.map((view) => {
    const members = variants.map(
      (variant, index) =>
        `({ readonly ${hasKind ? "$" : ""}kind: ${literal(tags[index])} } & ${views.plain(variant, view)})`,
    );
    return `export type ${headOf(owner, view, views)} = ${members.join(" | ") || "never"};`;
  });
}

/** The plain forms of an enum, a record, a data class or a sealed interface of records, under each setting that has them. */
export function declareCopies(owner: JavaClass, given: Views): string[] {
  return VALUES.map((values) => given.under(values)).flatMap((views) => {
    const { mapped } = owner;
    if (mapped && views.isMapped) {
      const forms = { copied: mapped.output, input: mapped.input };
      return VIEWS.map(
        (view) => `export type ${headOf(owner, view, views)} = ${spellForm(forms[view], view, views.insideCopy())};`,
      );
    }
    if (owner.family === "record" || isDataClass(owner, views)) return declareRecord(owner, views.insideCopy());
    if (owner.family === "sealed") return declareUnion(owner, views.insideCopy());
    if (owner.family !== "enum") return [];
    const constants = owner.fields
      .filter((field) => field.isEnumConstant)
      .map(({ name, jsonName }) => literal((views.values === "json" && jsonName) || name));
    return [`export type ${headOf(owner, "copied", views)} = ${constants.join(" | ") || "never"};`];
  });
}

function isDataClass({ family }: JavaClass, { values }: Views): boolean {
  return family === "dataClass" && values === "json";
}

/** How the names of what declareCopies declares end, for the project's setting and for a binding's own. */
export function copySuffixesOf(owner: JavaClass, given: Views): string[] {
  const { family } = owner;
  return VALUES.map((values) => given.under(values)).flatMap((views) => {
    if (family === "record" || family === "sealed" || isDataClass(owner, views) || (owner.mapped && views.isMapped))
      return VIEWS.map((view) => views.suffixOf(view));
    return family === "enum" ? [views.suffixOf("copied")] : [];
  });
}

/** What `toJs` makes of a handle. The types of "tsjni" know collections themselves. */
export function copyForToJs(owner: JavaClass, views: Views): string | undefined {
  if (
    owner.family !== "record" &&
    owner.family !== "enum" &&
    !isDataClass(owner, views) &&
    !(owner.mapped && views.isMapped)
  ) {
    const row = views.rowOf(owner.name);
    if (row?.kind === singleKind) {
      const [value] = owner.variables.map(({ name }) => `$ToJs<${identifier(name)}>`);
      return `Promise<${value ? value + (MAY_BE_EMPTY.includes(owner.name) ? " | null" : "") : "null"}>`;
    }
    return typeof row?.arrives === "string" && !row.kind.isConvertedByAddon ? row.arrives : undefined;
  }
  // The marks of all supertypes add up, and one such as Comparable says nothing of what a mapper writes.
  if (owner.mapped && views.isMapped && /^javax?\./.test(owner.name) && (owner.isInterface || is(owner, "abstract")))
    return undefined;
  const live = owner.variables.map(({ name }) => identifier(name));
  return `${views.nameOf(owner.name)}$copied${angled([...live.map((each) => `$ToJs<${each}>`), ...live])}`;
}

/** The properties that have a public getter and setter. Undefined if there are none. */
export function beanOf(owner: JavaClass, views: Views): string | undefined {
  const bounds = bindToBounds(owner.variables);
  const methods = views.hierarchy
    .methodsOf(selfTypeOf(owner))
    .filter((method) => is(method, "public") && !is(method, "static") && method.variables.length === 0)
    .map((method) => substituteIn(method, bounds));
  const properties = new Map<string, string>();
  for (const { name, descriptor, result } of methods) {
    const suffix = (descriptor === "()Z" ? /^(?:get|is)(.+)/ : /^get(.+)/).exec(name)?.[1];
    if (!suffix || !descriptor.startsWith("()")) continue;
    if (!methods.some((each) => each.name === `set${suffix}` && each.descriptor.startsWith(`(${descriptor.slice(2)})`)))
      continue;
    // As in JavaBeans, getURL gives URL.
    const property = /^.\p{Lu}/u.test(suffix) ? suffix : suffix[0].toLowerCase() + suffix.slice(1);
    properties.set(property, `readonly ${propertyName(property)}: ${views.copied(result)};`);
  }
  return properties.size > 0 ? block("", [...properties.values()]) : undefined;
}
