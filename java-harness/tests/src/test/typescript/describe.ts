/** A value and its type as text, so that Java can check what TypeScript saw. */
export function describe(value: unknown): string {
  if (value === null) return "null";
  if (ArrayBuffer.isView(value)) return `${value.constructor.name} ${(value as Uint8Array).join(",")}`;
  return `${typeof value} ${Object.is(value, -0) ? "-0" : value}`;
}
