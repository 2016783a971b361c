/** A primitive type's descriptor, as in JNI. */
export type PrimitiveCode = "Z" | "B" | "C" | "S" | "I" | "J" | "F" | "D";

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

export const BOX_NAMES: Readonly<Record<PrimitiveCode, string>> = {
  Z: "java.lang.Boolean",
  B: "java.lang.Byte",
  C: "java.lang.Character",
  S: "java.lang.Short",
  I: "java.lang.Integer",
  J: "java.lang.Long",
  F: "java.lang.Float",
  D: "java.lang.Double",
};
