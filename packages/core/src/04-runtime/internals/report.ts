import type { Internal } from "./internal";
import type { InternalId } from "./table";
import { INTERNALS } from "./table";

/** `tsjni doctor` names a file here, which gets the findings of all probes as JSON. */
export const REPORT_VARIABLE: string = "TSJNI_INTERNALS_REPORT";

const REPLACED: Partial<Record<Internal["owner"], string>> = {
  Node: "Node",
  V8: "Node",
  libuv: "Node",
  "the JDK": "JDK",
};

export function describeLack(id: InternalId): string {
  const { owner, uses, without, effect } = INTERNALS[id];
  return (
    `tsjni ${without === "refusal" ? "cannot run" : "must do"} without a private part of ${owner}: ${uses} [${id}]. ${effect} ` +
    `Use a ${REPLACED[owner] ?? "system"} that tsjni supports, or upgrade tsjni. \`tsjni doctor\` lists all such parts.`
  );
}
