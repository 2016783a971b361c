import { Handle, unwrapped } from "../../06-jni/handle";
import { type JavaType, perType } from "../../07-reflection/java-type";

interface LiveList {
  size(): number;
  get(index: number): unknown;
  set(index: number, value: unknown): unknown;
  listIterator(index: number): { next(): unknown };
}

/** The methods of an array that do not change it. */
export const READING_METHODS = [
  ...[
    "at",
    "concat",
    "entries",
    "every",
    "filter",
    "find",
    "findIndex",
    "findLast",
    "findLastIndex",
    "flat",
    "flatMap",
  ],
  ...[
    "includes",
    "join",
    "keys",
    "map",
    "reduce",
    "reduceRight",
    "slice",
    "some",
    "toReversed",
    "toSorted",
    "toSpliced",
  ],
  ...["values", "with"],
] as const;

const isList: (type: JavaType) => boolean = perType((type) => type.isA("java.util.List"));

function indexIn(key: string | symbol): number | undefined {
  return typeof key === "string" && /^(0|[1-9]\d{0,9})$/.test(key) ? Number(key) : undefined;
}

/** In a linked list, `get` would walk from the start each time. */
function readerOf(list: LiveList & Handle): (index: number) => unknown {
  if (Handle.typeOf(list).isA("java.util.RandomAccess")) return (index) => list.get(index);
  let cursor: { iterator: { next(): unknown }; index: number } | undefined;
  return (index) => {
    if (cursor?.index !== index) cursor = { iterator: list.listIterator(index), index };
    cursor.index++;
    return cursor.iterator.next();
  };
}

/** An array that reads the list at each access, so that a callback's changes show as they would in an array. */
function viewOf(list: LiveList & Handle): unknown[] {
  const read = readerOf(list);
  const has = (index: number | undefined): index is number => index !== undefined && index < list.size();
  return new Proxy([], {
    get(empty, key): unknown {
      const index = indexIn(key);
      if (index === undefined) return key === "length" ? list.size() : Reflect.get(empty, key);
      return has(index) ? read(index) : undefined;
    },
    has: (empty, key) => has(indexIn(key)) || key in empty,
  });
}

function arrayOf(value: unknown): unknown {
  const handle = unwrapped(value);
  return Handle.is(handle) && isList(Handle.typeOf(handle)) ? viewOf(handle as LiveList & Handle) : value;
}

/** Those that spread the arrays that they meet take a list for one too. */
function argumentsFor(name: string, values: unknown[]): unknown[] {
  const [each, ...rest] = values;
  if (name !== "flatMap" || typeof each !== "function") return name === "concat" ? values.map(arrayOf) : values;
  return [
    function (this: unknown, ...given: unknown[]): unknown {
      return arrayOf(each.apply(this, given));
    },
    ...rest,
  ];
}

const METHODS: Readonly<Record<string, unknown>> = Object.fromEntries(
  READING_METHODS.map((name) => [
    name,
    function (this: unknown, ...values: unknown[]): unknown {
      const view = arrayOf(this) as unknown[];
      if (name !== "flat") return Reflect.apply(Reflect.get(Array.prototype, name), view, argumentsFor(name, values));
      const flatten = (items: unknown[], depth: number): unknown[] =>
        depth < 1
          ? [...items]
          : items.map(arrayOf).flatMap((item) => (Array.isArray(item) ? flatten(item, depth - 1) : [item]));
      return flatten(view, (values[0] as number | undefined) ?? 1);
    },
  ]),
);

export function isListMember(type: JavaType, key: string | symbol): boolean {
  return typeof key === "string" && (key === "length" || Object.hasOwn(METHODS, key)) && isList(type);
}

/** What a live List has of an array, where its Java class has no member of that name. */
export function listPropertyOf(type: JavaType, key: string | symbol, receiver: unknown): unknown {
  const index = indexIn(key);
  if (index === undefined ? !isListMember(type, key) : !isList(type)) return undefined;
  if (index === undefined && key !== "length") return METHODS[key as string];
  if (!Handle.is(receiver)) return undefined;
  const list = receiver as LiveList & Handle;
  return index === undefined ? list.size() : index < list.size() ? list.get(index) : undefined;
}

/** False unless this is an index of a List. */
export function setInList(type: JavaType, key: string | symbol, list: Handle, value: unknown): boolean {
  const index = indexIn(key);
  if (index === undefined || !isList(type)) return false;
  (list as LiveList & Handle).set(index, value);
  return true;
}
