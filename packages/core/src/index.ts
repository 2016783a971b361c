/** @module tsjni */

export { collectGarbage } from "./06-jni/memory/pressure";
export { opaque } from "./08-values/opaque";
export { JavaException } from "./10-errors/java-exception";
export { callSignal } from "./11-inbound/context/signal";
export { javaClass } from "./14-api/bindings/java-class";
export { javaException } from "./14-api/bindings/java-exception";
export { javaFunction } from "./14-api/bindings/java-function";
export { javaObjectOf, peerOf } from "./14-api/bindings/peers";
export { type Suite, type SuitePart, suite } from "./14-api/bindings/suite";
export { type Channel, channel } from "./14-api/calling/channel";
export { javaBean, javaConverter, toJava, toJs, typed } from "./14-api/calling/conversions";
export { implement } from "./14-api/calling/implement";
export { cast, importClass, javaPackage, newArray } from "./14-api/calling/imports";
export { javaConstructor, javaField, javaImport, javaMethod } from "./14-api/calling/java-import";
export { overload } from "./14-api/calling/overload";
export { release } from "./14-api/calling/release";
export { service } from "./14-api/calling/service";
export { blocking, inBackground } from "./14-api/calling/threads";
export { toStream } from "./14-api/calling/to-stream";
export type { BindingOptions, JavaArray, JavaClass, JavaObject, JavaTypeReference } from "./14-api/typing/api";
export type { AsJava, Byte, Char, Float, Int, Long, Short } from "./14-api/typing/as-java";
export type { JavaBean, JavaClasses, JavaConversions, JavaNatives } from "./14-api/typing/registry";
export { onUnload } from "./15-host/loading/unload-hooks";
export { type HandlerStatistics, handlerStatistics, type Statistics, statistics } from "./15-host/pool/statistics";
export { Jvm } from "./15-host/start/jvm";
export type { JvmBuilder } from "./15-host/start/jvm-builder";
