import type { Target } from "../../../../core/src/02-installation/target";
import { availableTargets, requireAvailable } from "../../1-base/targets";

export function checkTargets(wanted: readonly Target[] = []): string {
  requireAvailable(wanted);
  return `this copy can build for ${availableTargets().join(", ")}`;
}
