import type { PrimitiveCode } from "./addon";

export const PRIMITIVE_NAMES: Readonly<Record<PrimitiveCode, string>> = {
  Z: "boolean",
  B: "byte",
  C: "char",
  S: "short",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};

const FIELD: string = String.raw`\[{0,255}(?:[ZBCSIJFD]|L[^;.\[()]+;)`;
const FIELDS: RegExp = new RegExp(FIELD, "g");
const METHOD: RegExp = new RegExp(String.raw`^\(((?:${FIELD})*)\)(V|${FIELD})$`);

export interface MethodDescriptor {
  parameters: string[];
  result: string;
}

export function parseMethodDescriptor(text: string): MethodDescriptor | undefined {
  const match = METHOD.exec(text);
  return match ? { parameters: match[1].match(FIELDS) ?? [], result: match[2] } : undefined;
}

/** The letter by which JNI picks a function for this type. */
export function codeOf(descriptor: string): string {
  return descriptor.length === 1 ? descriptor : "L";
}
