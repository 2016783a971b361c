import type { Kind } from "../08-values/kind";
import { beanKind } from "./bean";
import { bigDecimalKind } from "./big-decimal";
import { bigIntegerKind } from "./big-integer";
import { boxKind } from "./box";
import { bufferKind } from "./buffer";
import { customKind } from "./custom";
import { dataClassKind } from "./data-class";
import { durationKind } from "./duration";
import { enumKind } from "./enum";
import { futureKind } from "./future";
import { identifierKind } from "./identifier";
import { inputKind } from "./input";
import { instantKind } from "./instant";
import { jsonNodeKind } from "./json-node";
import { listKind } from "./list";
import { mapKind } from "./map";
import { objectKind } from "./object";
import { optionalKind } from "./optional";
import { outputKind } from "./output";
import { primitiveKind } from "./primitive";
import { primitiveArrayKind } from "./primitive-array";
import { publisherKind } from "./publisher";
import { recordKind } from "./record";
import { sealedKind } from "./sealed";
import { setKind } from "./set";
import { stringKind } from "./string";
import { timeKind } from "./time";
import { uuidKind } from "./uuid";
import { voidKind } from "./void";

const TABLE = [
  beanKind,
  bigDecimalKind,
  bigIntegerKind,
  boxKind,
  bufferKind,
  customKind,
  dataClassKind,
  durationKind,
  enumKind,
  futureKind,
  identifierKind,
  inputKind,
  instantKind,
  jsonNodeKind,
  listKind,
  mapKind,
  objectKind,
  optionalKind,
  outputKind,
  primitiveKind,
  primitiveArrayKind,
  publisherKind,
  recordKind,
  sealedKind,
  setKind,
  stringKind,
  timeKind,
  uuidKind,
  voidKind,
] as const;

export type KindName = (typeof TABLE)[number]["name"];

/** The table of values. Each kind is a file in this folder. */
export const KINDS: readonly Kind<KindName>[] = TABLE;
