import { parseMethodDescriptor } from "../../../../core/src/03-signatures/descriptor";
import { bindToBounds, substituteIn, withoutVariables } from "./generics";
import { is, type JavaClass, type Method, resumedTypeOf, selfTypeOf, type Type } from "./model";
import { block, distinctIdentifiers, literal } from "./names";
import type { Views } from "./views";

/** As source spells the erased types, with dots before nested classes too. */
function typeNamesOf({ descriptor, parameters }: Method): string[] {
  const primitiveIn = (type: Type): string =>
    type.kind === "array" ? primitiveIn(type.element) : (type as { name: string }).name;
  return (parseMethodDescriptor(descriptor)?.parameters ?? []).map((each, index) => {
    const element = each.replace(/^\[+/, "");
    const name = element.length > 1 ? element.slice(1, -1).replace(/[/$]/g, ".") : primitiveIn(parameters[index].type);
    return name + "[]".repeat(each.length - element.length);
  });
}

/** The shortest target that names this native and no other. */
function targetOf(owner: JavaClass, method: Method, natives: readonly Method[]): string {
  const listOf = (each: Method): string =>
    typeNamesOf(each)
      .map((name) => name.replace(/^.*\./, ""))
      .join(", ");
  const rivals = natives.filter((other) => other !== method && other.name === method.name);
  const list = rivals.some((other) => listOf(other) === listOf(method)) ? method.descriptor : `(${listOf(method)})`;
  return `${owner.name}::${method.name}${rivals.length > 0 ? list : ""}`;
}

/** As core's link-interface.ts chooses them. */
function implementableIn(owner: JavaClass, { hierarchy }: Views): Method[] {
  const all = hierarchy
    .methodsOf(selfTypeOf(owner))
    .filter((method) => is(method, "public") && !is(method, "static") && !is(method, "final"));
  const required = all.filter((method) => hierarchy.isRequired(method));
  return all.filter((method) => required.includes(method) || !required.some(({ name }) => name === method.name));
}

/** A class's entry in JavaNatives: a union of what typing/registry.ts calls `Native`. */
export function nativesOf(owner: JavaClass, views: Views): string {
  const natives = owner.isInterface
    ? implementableIn(owner, views)
    : owner.methods.filter((method) => is(method, "native"));
  const isRequired = (method: Method): boolean =>
    views.hierarchy.isRequired(method) && (method.name !== "close" || method.parameters.length > 0);
  const entries = natives.map((declared) => {
    const { parameters, result } = withoutVariables(substituteIn(declared, bindToBounds(owner.variables)));
    const resumed = resumedTypeOf({ parameters });
    const names = distinctIdentifiers(parameters.map(({ name }) => name));
    const tuple = (view: (type: Type) => string): string =>
      `[${parameters.map(({ type }, index) => `${names[index]}: ${view(type)}`).join(", ")}]`;
    const [own, other] = [views, views.under(views.setting === "json" ? "exact" : "json")].map((each) => ({
      values: each.values,
      lines: [
        `copied: ${tuple((type) => each.copied(type))};`,
        `result: ${resumed ? each.suspended(resumed) : each.result(result)};`,
      ],
    }));
    return block("", [
      ...(owner.isInterface
        ? ["target: never;", `ofInterface: "${isRequired(declared) ? "required" : "optional"}";`]
        : [`target: ${literal(targetOf(owner, declared, natives))};`]),
      `name: ${literal(declared.name)};`,
      `descriptor: ${literal(declared.descriptor)};`,
      `types: [${typeNamesOf(declared).map(literal).join(", ")}];`,
      `receiver: [${is(declared, "static") ? "" : `self: ${views.nameOf(owner.name)}`}];`,
      `live: ${tuple((type) => views.mirrored(type))};`,
      ...own.lines,
      ...(String(own.lines) === String(other.lines) ? [] : [`${block(`${other.values}: `, other.lines)};`]),
    ]);
  });
  return entries.join(" | ") || "never";
}
