/**
 * A `T` that `tsjni generate` declares as this Java type: `AsJava<string, "java.util.UUID">`.
 * Any `T` can be assigned to it, and nothing of it is left at run time.
 */
export type AsJava<T, Name extends string> = T extends null | undefined
  ? T
  : T & { readonly [Mark in `java:${Name}`]?: never };

// These are spelt out, so that the compiler's messages call them by their own names.
/** A `number` that `tsjni generate` declares as `byte`. */
export type Byte = number & { readonly "java:byte"?: never };
/** A `number` that `tsjni generate` declares as `short`. */
export type Short = number & { readonly "java:short"?: never };
/** A `number` that `tsjni generate` declares as `int`. */
export type Int = number & { readonly "java:int"?: never };
/** A `number` that `tsjni generate` declares as `long`, under `"values": "json"`. */
export type Long = number & { readonly "java:long"?: never };
/** A `number` that `tsjni generate` declares as `float`. */
export type Float = number & { readonly "java:float"?: never };
/** A `string` that `tsjni generate` declares as `char`. */
export type Char = string & { readonly "java:char"?: never };
