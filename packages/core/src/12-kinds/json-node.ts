import type { Wire } from "../06-jni/addon/wire";
import type { Caller } from "../08-values/arrivals";
import type { Kind } from "../08-values/kind";
import { ObjectShape } from "./object";

/** Jackson's tree travels as an Object does, and Java makes its nodes. */
class JsonNodeShape extends ObjectShape {
  protected override readonly takesAll: boolean = true;

  protected override convert(value: unknown, caller?: Caller): Wire {
    return this.pack(value, caller);
  }
}

export const jsonNodeKind: Kind<"jsonNode"> = {
  name: "jsonNode",
  Shape: JsonNodeShape,
  java: { family: { arrives: "unknown" } },
  arrivesOnlyUnderJson: true,
  takes: { object: "lastResort", array: "lastResort", map: "lastResort" },
  generatedFor: {},
};
