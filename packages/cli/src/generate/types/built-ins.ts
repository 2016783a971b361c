import ts from "typescript";
import { arrayOf, classType, type JavaType, OBJECT, primitive } from "../java/types";
import type { Context } from "../read/context";
import { API_FOLDER } from "../read/program";

export interface BuiltIn {
  java: JavaType;
  /** For each type argument that Java takes, the end of the name that it gets if it has none. */
  parts?: readonly string[];
  /** What Java's value arrives as, if that is not this type. */
  arrivesAs?: string;
}

const array = (element: string): JavaType => arrayOf(primitive(element));
const LIST: BuiltIn = { java: classType("java.util.List"), parts: ["Item"] };
const SET: BuiltIn = { java: classType("java.util.Set"), parts: ["Item"] };
const MAP: BuiltIn = { java: classType("java.util.Map"), parts: ["Key", "Value"] };
const FUTURE: BuiltIn = { java: classType("java.util.concurrent.CompletableFuture"), parts: [""] };
const PUBLISHER: BuiltIn = { java: classType("java.util.concurrent.Flow$Publisher"), parts: ["Item"] };
const BYTES: BuiltIn = { java: array("byte"), arrivesAs: "Uint8Array" };

const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    Array: LIST,
    ReadonlyArray: LIST,
    Set: SET,
    ReadonlySet: SET,
    Map: MAP,
    ReadonlyMap: MAP,
    Promise: FUTURE,
    PromiseLike: FUTURE,
    AsyncIterable: PUBLISHER,
    AsyncIterableIterator: { ...PUBLISHER, arrivesAs: "AsyncIterable" },
    AsyncGenerator: { ...PUBLISHER, arrivesAs: "AsyncIterable" },
    Channel: { ...PUBLISHER, arrivesAs: "AsyncIterable" },
    Date: { java: classType("java.time.Instant") },
    Error: { java: classType("java.lang.Throwable"), arrivesAs: 'AsJava<JavaObject, "java.lang.Throwable">' },
    JavaObject: { java: OBJECT },
    ArrayBuffer: { java: classType("java.nio.ByteBuffer"), arrivesAs: 'AsJava<Uint8Array, "java.nio.ByteBuffer">' },
    Buffer: BYTES,
    Int8Array: BYTES,
    Uint8ClampedArray: BYTES,
    Uint8Array: { java: array("byte") },
    Uint16Array: { java: array("char") },
    Int16Array: { java: array("short") },
    Int32Array: { java: array("int") },
    BigInt64Array: { java: array("long") },
    Float32Array: { java: array("float") },
    Float64Array: { java: array("double") },
  }),
);

/** Whether the language, Node or tsjni declares this. The user may have a `Map` or a `Date` of their own. */
export function isFromPlatform({ program }: Context, symbol: ts.Symbol | undefined): boolean {
  return (symbol?.declarations ?? []).some((node) => {
    const file = node.getSourceFile();
    const isNodes = file.fileName.includes("/@types/node/");
    return program.isSourceFileDefaultLibrary(file) || isNodes || file.fileName.startsWith(API_FOLDER);
  });
}

export function builtInOf(context: Context, { symbol }: ts.Type): BuiltIn | undefined {
  const isInterface = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  return isInterface && isFromPlatform(context, symbol) ? BUILT_INS.get(symbol.name) : undefined;
}
