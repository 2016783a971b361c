import { Handle } from "../06-jni/handle";
import { type JavaType, knownType, perType } from "../07-reflection/java-type";
import type { Caller } from "./arrivals";

export const STREAM_ROLES = ["InputStream", "Reader", "OutputStream", "Writer"] as const;
export type StreamRole = (typeof STREAM_ROLES)[number];

export const streamRoleOf: (type: JavaType) => StreamRole | undefined = perType((type) =>
  STREAM_ROLES.find((role) => type.isA(`java.io.${role}`)),
);

export const mayBeStream: (declared: JavaType) => boolean = perType(
  (declared) =>
    declared.descriptor.startsWith("L") &&
    declared.name !== "java.lang.String" &&
    (streamRoleOf(declared) !== undefined ||
      STREAM_ROLES.some((role) => declared.isAssignableFrom(knownType(`java.io.${role}`)))),
);

/** What `toStream` makes of an argument ends with the call. */
export function noteIfStream(value: unknown, caller: Caller): void {
  if (!Handle.is(value) || !streamRoleOf(Handle.typeOf(value))) return;
  caller.streams ??= [];
  caller.streams.push(value);
}
