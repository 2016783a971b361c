import type { Values } from "../../../../core/src/02-installation/values-setting";
import { declaredFor, type Kind, namesOf, type TypeText } from "../../../../core/src/08-values/kind";
import { mappedKind } from "../../../../core/src/12-kinds/mapped";
import { KINDS } from "../../../../core/src/12-kinds/table";
import type { JavaClass } from "./model";

// How `tsjni types` looks a Java type up in core's table of values.

export interface Row {
  kind: Kind;
  arrives: TypeText;
  accepted: TypeText;
}

const BY_CLASS: ReadonlyMap<string, Kind> = new Map(KINDS.flatMap((kind) => namesOf(kind).map((name) => [name, kind])));
const BY_FAMILY: ReadonlyMap<unknown, Kind> = new Map(KINDS.map((kind) => [kind.name, kind]));

/** Undefined for a class that stays live. `owner` tells the family of a class that the table does not name. */
export function rowOf(name: string, values: Values, owner?: JavaClass, isMapped: boolean = false): Row | undefined {
  const builtIn = BY_CLASS.get(name) ?? BY_FAMILY.get(owner?.family);
  // Of a class that is too far away to be described, the mapper was not asked.
  if (isMapped && !owner && builtIn && !builtIn.isConvertedByAddon)
    return { kind: mappedKind, arrives: "unknown", accepted: "unknown" };
  const kind = isMapped && owner?.mapped ? mappedKind : isMapped && builtIn?.name === "dataClass" ? undefined : builtIn;
  const declared = kind && declaredFor(kind, name, values);
  return declared && { ...declared, kind };
}

/** The types of a primitive, a box, a string, Object or an array of primitives, which convert wherever they appear. */
export function scalarOf(name: string, values: Values = "exact"): { arrives: string; accepted: string } | undefined {
  const { kind, arrives, accepted } = rowOf(name, values) ?? {};
  return kind?.isConvertedByAddon && typeof arrives === "string" && typeof accepted === "string"
    ? { arrives, accepted }
    : undefined;
}
