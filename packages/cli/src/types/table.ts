/** The rows of docs/values.md that go by a name alone. */
export interface Row {
  arrives: string;
  /** By default, what arrives. */
  accepted?: string;
}

const NUMBER: Row = { arrives: "number" };
const LONG: Row = { arrives: "bigint", accepted: "bigint | number" };
const STRING: Row = { arrives: "string" };
const BOOLEAN: Row = { arrives: "boolean" };

/** These convert wherever they appear. */
export const SCALARS: ReadonlyMap<string, Row> = new Map([
  ...["byte", "short", "int", "float", "double"].map((name): [string, Row] => [name, NUMBER]),
  ...["Byte", "Short", "Integer", "Float", "Double"].map((name): [string, Row] => [`java.lang.${name}`, NUMBER]),
  ["long", LONG],
  ["java.lang.Long", LONG],
  ["boolean", BOOLEAN],
  ["java.lang.Boolean", BOOLEAN],
  ["char", STRING],
  ["java.lang.Character", STRING],
  ["java.lang.String", STRING],
  ["void", { arrives: "void" }],
  ["java.lang.Void", { arrives: "null", accepted: "null | undefined" }],
  // What `opaque` was given comes back as itself, so an Object can be anything.
  ["java.lang.Object", { arrives: "unknown" }],
]);

/** By the type of the elements. */
export const PRIMITIVE_ARRAYS: ReadonlyMap<string, Row> = new Map([
  ["boolean", { arrives: "Uint8Array" }],
  ["byte", { arrives: "Uint8Array", accepted: "Uint8Array | Int8Array | Uint8ClampedArray | ArrayBuffer" }],
  ["char", { arrives: "Uint16Array" }],
  ["short", { arrives: "Int16Array" }],
  ["int", { arrives: "Int32Array" }],
  ["long", { arrives: "BigInt64Array" }],
  ["float", { arrives: "Float32Array" }],
  ["double", { arrives: "Float64Array" }],
]);

/** These convert where values are copied, and stay live elsewhere. */
export const VALUES: ReadonlyMap<string, Row> = new Map([
  ["java.math.BigInteger", LONG],
  ["java.math.BigDecimal", { arrives: "string", accepted: "string | bigint | number" }],
  ["java.util.UUID", STRING],
  ["java.time.Instant", { arrives: "Date" }],
  ["java.nio.ByteBuffer", { arrives: "Uint8Array", accepted: "Uint8Array | ArrayBuffer" }],
  ["java.util.OptionalInt", { arrives: "number | null", accepted: "number | null | undefined" }],
  ["java.util.OptionalLong", { arrives: "bigint | null", accepted: "bigint | number | null | undefined" }],
  ["java.util.OptionalDouble", { arrives: "number | null", accepted: "number | null | undefined" }],
]);

const ALL_SCALARS: string[] = ["string", "number", "bigint", "boolean"];

/** The supertypes of strings and boxes. A value of such a type may arrive converted. */
export const SCALAR_SUPERTYPES: ReadonlyMap<string, string[]> = new Map([
  ["java.lang.CharSequence", ["string"]],
  ["java.lang.Number", ["number", "bigint"]],
  ["java.lang.Comparable", ALL_SCALARS],
  ["java.io.Serializable", ALL_SCALARS],
  ["java.lang.constant.Constable", ALL_SCALARS],
  ["java.lang.constant.ConstantDesc", ["string", "number", "bigint"]],
]);

export const TAKE_ERRORS: ReadonlySet<string> = new Set(
  ["Throwable", "Exception", "RuntimeException"].map((name) => `java.lang.${name}`),
);

export const FUTURES: ReadonlySet<string> = new Set(
  ["CompletableFuture", "CompletionStage", "Future"].map((name) => `java.util.concurrent.${name}`),
);

export const OPTIONAL: string = "java.util.Optional";
export const PUBLISHER: string = "java.util.concurrent.Flow$Publisher";
