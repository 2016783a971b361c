import { type Declaration, type Field, groupByName, is, type Method, resumedTypeOf } from "./model";
import { propertyName } from "./names";
import { signaturesOf } from "./overloads";
import { isVoid, type Views } from "./views";

export function deprecation(isDeprecated: boolean | undefined): string {
  return isDeprecated ? "/** @deprecated */ " : "";
}

type Called = Method & { givesPromise?: true };

/** A suspending function can be called without its last argument. */
function withoutContinuation(method: Method): Called[] {
  const result = resumedTypeOf(method);
  return result ? [{ ...method, parameters: method.parameters.slice(0, -1), result, givesPromise: true }] : [];
}

function resultOf({ result, givesPromise }: Called, views: Views): string {
  return givesPromise ? `Promise<${isVoid(result) ? "void" : views.live(result)}>` : views.live(result);
}

/** Fields and methods, which are all static or all not. A method wins over a field of the same name. */
export function memberLines(fields: Field[], methods: Method[], views: Views, access: string = ""): string[] {
  const groups = groupByName(methods);
  const fieldLines = fields
    .filter(({ name }) => !groups.has(name))
    .map((field) => {
      const modifiers = deprecation(field.isDeprecated) + access + (is(field, "final") ? "readonly " : "");
      const head = `${modifiers}${propertyName(field.name)}`;
      const [read, written] = [views.live(field.type), views.input(field.type)];
      // A subclass may declare a property again, but not an accessor.
      if (is(field, "final") || read === written || access) return `${head}: ${read};`;
      return `get ${propertyName(field.name)}(): ${read}; set ${propertyName(field.name)}(value: ${written});`;
    });
  const methodLines = [...groups].flatMap(([name, overloads]) =>
    signaturesOf([...overloads, ...overloads.flatMap(withoutContinuation)], views, (method) =>
      resultOf(method, views),
    ).map(
      ({ head, result, isDeprecated }) =>
        `${deprecation(isDeprecated)}${access}${propertyName(name === "then" ? "then$" : name)}${head}: ${result};`,
    ),
  );
  return [...fieldLines, ...methodLines];
}

/** The members that are not public and that no public one hides. */
export function unshadowed<T extends Declaration>(members: readonly T[], all: readonly Declaration[]): T[] {
  const taken = new Set(all.filter((each) => is(each, "public")).map(({ name }) => name));
  return members.filter((each) => !is(each, "public") && !taken.has(each.name));
}
