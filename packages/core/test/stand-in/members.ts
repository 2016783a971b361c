// The members of the model's classes, as the bridge's Description.java gives them.
import { Modifier } from "../../src/07-reflection/members";
import { classNamed, descriptorOf, type JavaClass, unmodelled } from "./classes";

/** Splits at the commas that are not between angle brackets. */
export function splitList(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === "<") - Number(character === ">");
    if (character === "," && depth === 0) items.push("");
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

export function variablesIn(text: string): { type: string; name?: string }[] {
  return splitList(text).map((each) => {
    const [, type, name] = /^(.*?)(?: (\w+))?$/.exec(each);
    return { type, name };
  });
}

export function methodsOf({ members = [] }: JavaClass) {
  return members.map((text) => {
    const [, words, result, name, list] =
      /^((?:(?:private|protected|static|native|abstract) )*)(.+) (\w+)\((.*)\)$/.exec(text) ?? unmodelled(`"${text}"`);
    const parameters = variablesIn(list);
    const flags = [
      ...words.split(" ").filter(Boolean),
      ...(/private|protected/.test(words) ? [] : ["public"]),
      ...(list.includes("...") ? ["varargs"] : []),
    ];
    const erased = (type: string) => descriptorOf(classNamed(type));
    const descriptor = `(${parameters.map(({ type }) => erased(type)).join("")})${erased(result)}`;
    return { name, descriptor, modifiers: flags.reduce((all, flag) => all | Modifier[flag], 0), parameters, result };
  });
}

const SELECTED = {
  public: (modifiers: number) => modifiers & Modifier.public,
  inner: (modifiers: number) => !(modifiers & Modifier.public),
  function: (modifiers: number) => modifiers & Modifier.abstract,
  declared: () => true,
};

/** The JSON, and then the classes that it refers to by index. Nothing is inherited. */
export function describeMembers(owner: JavaClass, selection: string): [string, ...JavaClass[]] {
  const isSelected = SELECTED[selection] ?? unmodelled(`the selection ${selection}`);
  const types = [owner];
  const indexOf = (type: string) => types.push(classNamed(type));
  const members = methodsOf(owner)
    .filter(({ modifiers }) => isSelected(modifiers))
    .map(({ parameters, result, ...method }) => ({
      ...method,
      owner: 1,
      result: indexOf(result),
      parameters: parameters.map(({ type }) => indexOf(type)),
      parameterNames:
        method.modifiers & Modifier.native && parameters[0]?.name ? parameters.map(({ name }) => name) : undefined,
    }));
  return [JSON.stringify({ members }), ...types];
}
