import { bindToBounds } from "./generics";
import { groupByName, is, type JavaClass, type Type } from "./model";
import { block, propertyName } from "./names";
import type { Views } from "./views";

/** What `implement` takes for an interface: an object with its methods, or a function if it has just one. */
export function implementationOf(owner: JavaClass, views: Views): string[] {
  const { hierarchy } = views;
  const bounds = bindToBounds(owner.variables);
  const typeArguments = owner.variables.map(({ name }) => bounds.get(name) as Type);
  const methods = hierarchy
    .methodsOf({ kind: "class", name: owner.name, arguments: typeArguments })
    .filter((method) => is(method, "public") && !is(method, "static") && !is(method, "final"));
  const lines = [...groupByName(methods)].flatMap(([name, overloads]) => {
    const required = overloads.some((method) => hierarchy.isRequired(method));
    // Every object has a toString, whose result is a string.
    if (name === "toString" && !required) return [];
    // Overloads share one function, which must serve them all.
    const type = [...new Set(overloads.map((method) => `(${views.callback(method)})`))].join(" & ");
    return [`${propertyName(name)}${required ? "" : "?"}: ${type};`];
  });
  const functionType = views.functionFor(owner, typeArguments);
  return [`${block("methods: ", lines)};`, ...(functionType ? [`function: ${functionType};`] : [])];
}
