import type { Kind } from "../08-values/kind";
import { beanKind } from "./bean";
import { bigDecimalKind } from "./big-decimal";
import { bigIntegerKind } from "./big-integer";
import { boxKind } from "./box";
import { bufferKind } from "./buffer";
import { charactersKind } from "./characters";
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
import { manyKind } from "./many";
import { mapKind } from "./map";
import { mappedKind } from "./mapped";
import { numeralKind } from "./numeral";
import { objectKind } from "./object";
import { optionalKind } from "./optional";
import { outputKind } from "./output";
import { primitiveKind } from "./primitive";
import { primitiveArrayKind } from "./primitive-array";
import { publisherKind } from "./publisher";
import { recordKind } from "./record";
import { sealedKind } from "./sealed";
import { sequenceKind } from "./sequence";
import { setKind } from "./set";
import { singleKind } from "./single";
import { stringKind } from "./string";
import { timeKind } from "./time";
import { unitKind } from "./unit";
import { uuidKind } from "./uuid";
import { voidKind } from "./void";

const TABLE = [
  beanKind,
  bigDecimalKind,
  bigIntegerKind,
  boxKind,
  bufferKind,
  charactersKind,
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
  manyKind,
  mapKind,
  mappedKind,
  numeralKind,
  objectKind,
  optionalKind,
  outputKind,
  primitiveKind,
  primitiveArrayKind,
  publisherKind,
  recordKind,
  sealedKind,
  sequenceKind,
  setKind,
  singleKind,
  stringKind,
  timeKind,
  unitKind,
  uuidKind,
  voidKind,
] as const;

export type KindName = (typeof TABLE)[number]["name"];

/** The table of values. Each kind is a file in this folder. */
export const KINDS: readonly Kind<KindName>[] = TABLE;
