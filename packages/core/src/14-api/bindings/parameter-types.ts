import { Mode } from "../../06-jni/addon/wire";
import { liveModeOf } from "../../07-reflection/members";
import { type Declared, declarationsOf, declaredFor } from "../../08-values/kind";
import { Shape } from "../../08-values/shape";
import type { Plan } from "../../11-inbound/plan";
import { KINDS } from "../../12-kinds/table";

const BY_CODE: Readonly<Record<string, string>> = { Z: "Boolean", C: "String", J: "BigInt", [Mode.string]: "String" };
const BY_PRIMITIVE: Readonly<Record<string, string>> = {
  string: "String",
  number: "Number",
  bigint: "BigInt",
  boolean: "Boolean",
};

/** The name of the constructor that the compiler records for what arrives. Undefined if that can be anything. */
function constructorNameOf({ arrives, instanceOf }: Declared): string | undefined {
  if (typeof arrives !== "string") return instanceOf;
  return BY_PRIMITIVE[arrives] ?? (/^[A-Z]\w*$/.test(arrives) ? arrives : undefined);
}

const BUILT_IN: ReadonlySet<string> = new Set([
  "Buffer",
  ...KINDS.flatMap((kind) => Object.values(declarationsOf(kind)))
    .flatMap((declared) => constructorNameOf(declared) ?? [])
    .filter((name) => name !== "Object"),
]);

function arrivingAs({ kind, type, registry }: Shape): string | undefined {
  const declared = declaredFor(kind, type.sourceName, registry.values);
  return declared && constructorNameOf(declared);
}

/** Compares `design:paramtypes` with Java. Interfaces and unions are recorded as Object, which says nothing. */
export function requireParameterTypes({ member, parameters }: Plan, recorded: unknown[] | undefined): void {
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
    const expected = shape instanceof Shape ? arrivingAs(shape) : BY_CODE[liveModeOf(member.parameters[index])];
    if (expected === undefined || expected === name || !BUILT_IN.has(name)) return;
    throw new TypeError(`${member.describeParameter(index)} arrives as ${expected}, but the handler declares ${name}.`);
  });
}
