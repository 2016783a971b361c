import type { Declared, Kind } from "../../../../core/src/04-values/kind";
import { KINDS } from "../../../../core/src/08-kinds/table";
import type { JavaClass } from "./model";

// How `tsjni types` looks a Java type up in core's table of values.

export interface Row extends Declared {
  kind: Kind;
}

const NAMED: ReadonlyMap<string, Row> = new Map(
  KINDS.flatMap((kind) =>
    Object.entries("named" in kind.java ? kind.java.named : {}).map(([name, declared]) => [
      name,
      { ...declared, kind },
    ]),
  ),
);

/** Undefined for a class that stays live. `owner` tells the family of a class that the table does not name. */
export function rowOf(name: string, owner?: JavaClass): Row | undefined {
  const kind = KINDS.find((each) => each.name === owner?.family);
  return NAMED.get(name) ?? (kind && "family" in kind.java ? { ...kind.java.family, kind } : undefined);
}

/** The types of a primitive, a box, a string, Object or an array of primitives, which convert wherever they appear. */
export function scalarOf(name: string): { arrives: string; accepted: string } | undefined {
  const row = NAMED.get(name);
  if (!row?.kind.isConvertedByAddon) return undefined;
  const { arrives, accepted = arrives } = row;
  return typeof arrives === "string" && typeof accepted === "string" ? { arrives, accepted } : undefined;
}
