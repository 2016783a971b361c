import type { Kind } from "../08-values/kind";
import { StructShape } from "../08-values/struct-shape";

/** A class that `javaBean` names crosses as a plain object. Its declared type is in the user's `JavaConversions`. */
export const beanKind: Kind<"bean"> = {
  name: "bean",
  Shape: StructShape,
  java: { family: { arrives: (use) => use.handle(), instanceOf: "Object" } },
  takes: { object: "asItIs" },
  generatedFor: {},
};
