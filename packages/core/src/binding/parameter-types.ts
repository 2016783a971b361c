import { liveModeOf } from "../call/overload";
import type { Plan } from "../plan/plan";
import type { Shape } from "../values/shape";

const BY_CODE: Readonly<Record<string, string>> = { Z: "Boolean", C: "String", J: "BigInt", T: "String" };
const BY_ELEMENT: Readonly<Record<string, string>> = {
  Z: "Uint8Array",
  B: "Uint8Array",
  C: "Uint16Array",
  S: "Int16Array",
  I: "Int32Array",
  J: "BigInt64Array",
  F: "Float32Array",
  D: "Float64Array",
};
const BY_KIND: Readonly<Record<string, string>> = {
  string: "String",
  enum: "String",
  uuid: "String",
  bigDecimal: "String",
  bigInteger: "BigInt",
  instant: "Date",
  buffer: "Uint8Array",
  list: "Array",
  set: "Set",
  map: "Map",
  future: "Promise",
};
const BUILT_IN: ReadonlySet<string> = new Set([
  "Number",
  "Buffer",
  ...[BY_CODE, BY_ELEMENT, BY_KIND].flatMap(Object.values),
]);

/** The name of the constructor that the compiler records for what arrives. Undefined if that can be anything. */
function arrivingAs(shape: Shape): string | undefined {
  const { kind, type } = shape;
  if (kind === "primitive") return BY_CODE[type.descriptor] ?? "Number";
  if (kind === "box") return { Boolean: "Boolean", Character: "String", Long: "BigInt" }[type.simpleName] ?? "Number";
  if (kind === "primitiveArray") return BY_ELEMENT[type.descriptor[1]];
  return kind === "struct" || kind === "sealed" ? "Object" : BY_KIND[kind];
}

/** Compares `design:paramtypes` with Java. Interfaces and unions are recorded as Object, which says nothing. */
export function checkParameterTypes({ member, parameters }: Plan, recorded: unknown[] | undefined): void {
  const names = recorded?.map((type) => (type as { name?: string } | undefined)?.name ?? "Object") ?? [];
  const first = member.isStatic ? 0 : 1;
  const receiverNote = first ? " The Java object comes first." : "";
  if (names.length > first + member.parameters.length || (first && BUILT_IN.has(names[0]))) {
    throw new TypeError(
      `The handler takes (${names.join(", ")}), but Java declares ${member.declaration}.${receiverNote}`,
    );
  }
  names.slice(first).forEach((name, index) => {
    const shape = parameters[index];
    const expected = shape ? arrivingAs(shape) : BY_CODE[liveModeOf(member.parameters[index])];
    if (expected === undefined || expected === name || !BUILT_IN.has(name)) return;
    throw new TypeError(`${member.describeParameter(index)} arrives as ${expected}, but the handler declares ${name}.`);
  });
}
