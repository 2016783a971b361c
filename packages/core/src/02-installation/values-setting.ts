/** How Java's values arrive: with nothing lost of their types, or as a page gets them from a REST endpoint. */
export type Values = "exact" | "json";

export const VALUES: readonly Values[] = ["exact", "json"];

export function isValues(given: unknown): given is Values {
  return VALUES.includes(given as Values);
}

export function requireValues(given: unknown): Values {
  if (isValues(given)) return given;
  throw new TypeError(`values is "exact" or "json", but got ${JSON.stringify(given)}.`);
}
