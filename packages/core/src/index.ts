/** @module tsjni */

export type { BindingOptions, JavaArray, JavaClass, JavaObject, JavaTypeReference } from "./01-base/typing/api";
export type { AsJava, Byte, Char, Float, Int, Long, Short } from "./01-base/typing/as-java";
export type { JavaBean, JavaClasses, JavaConversions, JavaNatives } from "./01-base/typing/registry";
export { collectGarbage } from "./02-jni/memory/pressure";
export { opaque } from "./04-values/opaque";
export { JavaException } from "./06-errors/java-exception";
export { callSignal } from "./07-inbound/context/call-context";
export { javaClass } from "./10-api/bindings/java-class";
export { javaException } from "./10-api/bindings/java-exception";
export { javaFunction } from "./10-api/bindings/java-function";
export { javaObjectOf, peerOf } from "./10-api/bindings/peers";
export { type Suite, type SuitePart, suite } from "./10-api/bindings/suite";
export { type Channel, channel } from "./10-api/calling/channel";
export { javaBean, javaConverter, toJava, toJs, typed } from "./10-api/calling/conversions";
export { implement } from "./10-api/calling/implement";
export { cast, importClass, javaPackage, newArray } from "./10-api/calling/imports";
export { javaConstructor, javaField, javaImport, javaMethod } from "./10-api/calling/java-import";
export { overload } from "./10-api/calling/overload";
export { release } from "./10-api/calling/release";
export { blocking, inBackground } from "./10-api/calling/threads";
export { toStream } from "./10-api/calling/to-stream";
export { type Statistics, statistics } from "./11-host/pool/statistics";
export { Jvm } from "./11-host/start/jvm";
export type { JvmBuilder } from "./11-host/start/jvm-builder";
