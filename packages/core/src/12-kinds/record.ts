import type { Kind } from "../08-values/kind";
import { StructShape } from "../08-values/struct-shape";

/** A record crosses as a plain object of its components. */
export const recordKind: Kind<"record"> = {
  name: "record",
  Shape: StructShape,
  java: { family: { arrives: (use) => use.members(), instanceOf: "Object" } },
  takes: { object: "asItIs" },
  generatedFor: {},
};
