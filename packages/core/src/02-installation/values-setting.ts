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

/** How a library's values cross. */
export interface ValueSettings {
  values?: Values;
  /** Such as `com.shop.Json::mapper`. */
  mapper?: string;
}

export const MAPPER_FORM: string = 'a static method, such as "com.shop.Json::mapper"';

export function isMapperName(given: unknown): given is string {
  return typeof given === "string" && /^[\p{L}\d_$]+(\.[\p{L}\d_$]+)*::[\p{L}\d_$]+$/u.test(given);
}
