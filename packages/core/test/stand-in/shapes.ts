// Java's half of the shapes: what the bridge's Kinds.java decides of a type, as Codec.describe gives it.
import { BOX_NAMES } from "../../src/03-signatures/descriptor";
import { classNamed, componentOf, descriptorOf, isAssignable, type JavaClass, unmodelled } from "./classes";
import { splitList, variablesIn } from "./members";

/** The numbers count through all registries. */
const shapes: { registry: Registry; text: string }[] = [];

export class Registry {
  readonly #named: string[];
  readonly #isJson: boolean;

  constructor(named: string, converters: string, beans: string, isJson: boolean) {
    if (converters || beans) unmodelled("converters or beans");
    this.#named = named.split(";");
    this.#isJson = isJson;
  }

  /** Takes a type as source spells it, such as `List<Long>`. */
  idOf(given: string): number {
    const text = given.replace("...", "[]").replace(/[\w.]+/g, (name) => classNamed(name).name);
    const known = shapes.findIndex((shape) => shape.registry === this && shape.text === text);
    return known < 0 ? shapes.push({ registry: this, text }) - 1 : known;
  }

  describe(text: string): object {
    const type = classNamed(text);
    const typeArguments = splitList(/<(.*)>$/.exec(text)?.[1] ?? "");
    const argument = (index: number) => this.idOf(typeArguments[index] ?? "Object");
    const isA = (name: string) => isAssignable(classNamed(name), type);
    const descriptor = descriptorOf(type);
    const boxed = Object.keys(BOX_NAMES).find((code) => BOX_NAMES[code] === type.name);
    const named = this.#named.indexOf(type.name);
    const isGeneric = typeArguments.length > 0;

    if (descriptor === "V" || isA("Void")) return { kind: "void" };
    if (descriptor.length === 1) return { kind: "primitive", code: descriptor };
    if (descriptor.length === 2) return { kind: "primitiveArray", code: descriptor[1] };
    if (boxed) return { kind: "box", code: boxed };
    if (isA("String")) return { kind: "string" };
    if (named >= 0) return { kind: this.#named[named + 1], element: argument(0), isGeneric };
    if (componentOf(type)) return { kind: "list", element: this.idOf(text.slice(0, -2)) };
    if (isA("Collection")) return { kind: isA("Set") ? "set" : "list", element: argument(0), isGeneric };
    if (isA("Map")) return { kind: "map", key: argument(0), element: argument(1), isGeneric };
    if (type.constants) return { kind: "enum", names: type.constants };
    if (type.permits)
      return { kind: "sealed", names: type.permits, parts: type.permits.map((each) => this.idOf(each)) };
    if (type.components === undefined)
      return { kind: "object", isGeneric, copiesAll: this.#isJson && type.name === "java.lang.Object" };
    const components = variablesIn(type.components);
    return {
      kind: "record",
      names: components.map(({ name }) => name),
      parts: components.map((each) => this.idOf(each.type)),
    };
  }
}

export function textOfShape(id: number): string {
  return shapes[id].text;
}

export function describeShape(id: number): [json: string, type: JavaClass] {
  const { registry, text } = shapes[id];
  return [JSON.stringify({ name: text.replace(/(\w+\.)+/g, ""), ...registry.describe(text) }), classNamed(text)];
}
