import { perRuntime } from "../per-runtime";
import type { NodeInsides } from "./internal";
import { isSwitchedOff } from "./switch";
import type { InternalId } from "./table";
import { INTERNALS } from "./table";

/** Who answers the probes that TypeScript cannot run by itself, and takes the warnings. */
export interface Probers {
  node: NodeInsides;
  /** Both give undefined for what does not apply. */
  addon(id: InternalId): boolean | undefined;
  java(id: InternalId): boolean | undefined;
}

export type Finding = "in use" | "missing" | "not needed";

/** What the probes have found. Each runs once, when its internal is first needed. */
export class Findings {
  probers: Probers | undefined;
  readonly #found: Map<InternalId, Finding> = new Map();
  readonly #unsaid: InternalId[] = [];
  #warn: ((id: InternalId) => void) | undefined;

  of(id: InternalId): Finding {
    const known = this.#found.get(id);
    if (known) return known;
    const isThere = this.#probe(id);
    const finding = isThere === undefined ? "not needed" : isThere ? "in use" : "missing";
    this.#found.set(id, finding);
    if (finding === "missing" && INTERNALS[id].without === "warning") this.#unsaid.push(id);
    this.#sayAll();
    return finding;
  }

  /** The log needs a JVM, so what was found before this has waited. */
  warnThrough(warn: (id: InternalId) => void): void {
    this.#warn = warn;
    this.#sayAll();
  }

  #sayAll(): void {
    if (this.#warn) for (const id of this.#unsaid.splice(0)) this.#warn(id);
  }

  #probe(id: InternalId): boolean | undefined {
    const { applies, probe } = INTERNALS[id];
    if (applies?.() === false) return undefined;
    if (typeof probe === "string") return (this.probers as Probers)[probe](id);
    if (isSwitchedOff(id)) return false;
    try {
      return probe(this.probers?.node as NodeInsides);
    } catch (error) {
      // A full stack says nothing about the internal.
      if (error instanceof RangeError) throw error;
      return false;
    }
  }
}

export const findings: () => Findings = perRuntime(() => new Findings());

/** Whether the code must do without something that it would use here. */
export function lacks(id: InternalId): boolean {
  return findings().of(id) === "missing";
}
