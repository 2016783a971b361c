import { Handle, handleOf } from "./handle";

const LONGEST_TEXT: number = 40;

export function describeType(value: unknown): string {
  if (value === null) return "null";
  const handle = handleOf(value);
  if (handle) return Handle.typeOf(handle).sourceName;
  if (typeof value === "function") return `function of ${value.length} parameter${value.length === 1 ? "" : "s"}`;
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "array";
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "" && name !== "Object" ? name : "object";
}

export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return `the string ${JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}...` : value)}`;
    case "number":
    case "boolean":
    case "bigint":
      return `the ${typeof value} ${value}`;
    case "undefined":
      return "undefined";
    default: {
      const type = describeType(value);
      return value === null ? type : `${/^[aeio]/i.test(type) ? "an" : "a"} ${type}`;
    }
  }
}
