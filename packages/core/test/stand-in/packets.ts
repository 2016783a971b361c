// Java's part in a round trip: it hands back the packet that it was given.
import { explain } from "../../src/08-values/mismatch";
import type { Packet } from "../../src/08-values/packet-reader";
import { memberNames, shapeOf } from "./addon";
import { unmodelled } from "./classes";

type Values = "exact" | "json";

/** Its errors are those that a user sees, for a place called "Here". */
function explained<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw explain(error, "Here");
  }
}

export function wireOf(type: string, value: unknown, values?: Values) {
  return explained(() => shapeOf(type, values).toWire(value));
}

export function packetOf(type: string, value: unknown, values?: Values): Packet {
  const [member, , bytes, text, references] = wireOf(type, value, values);
  if (memberNames[member] === "Codec.decodeSmall") return bytes;
  if (memberNames[member] === "Codec.decode") return [bytes, text, ...(references?.[1] ?? [])];
  return unmodelled(`a packet for ${type}`);
}

/** Sends a value as one type, and has it arrive as another of the same layout. */
export function arrivalAs(arriving: string, sent: string, value: unknown, values?: Values): unknown {
  const packet = packetOf(sent, value, values);
  return explained(() => shapeOf(arriving, values).arrive(packet));
}

export function roundTrip(type: string, value: unknown, values?: Values): unknown {
  return arrivalAs(type, type, value, values);
}
