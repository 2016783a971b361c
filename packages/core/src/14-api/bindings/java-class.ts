import { captureStack } from "../../05-stack/frames";
import type { Converter } from "../../08-values/shape-registry";
import { currentLibrary } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import type { JavaClassApi, JavaClassOptions } from "../typing/peers";
import { type PeerClass, validOptions } from "./binding";
import { declareBinding, declareConversion } from "./declarations";
import { implementations } from "./link-interface";
import { peerConverter } from "./peers";

/** Runs once a class is complete, under either kind of decorators. */
export function whenDefined(
  target: object,
  context: ClassDecoratorContext | undefined,
  body: (defined: never) => void,
): void {
  if (!context) body(target as never);
  context?.addInitializer(function (this: unknown): void {
    body(this as never);
  });
}

/** Whether the name is an interface's shows only when it is linked. */
function converterFor(className: string, peerClass: PeerClass, library: Library): Converter {
  const ofClass = peerConverter(className, peerClass, library);
  const chosen = (): Converter => implementations.get(peerClass) ?? ofClass;
  return { toJs: (object) => chosen().toJs(object), toJava: (value) => chosen().toJava(value) };
}

/**
 * Implements a Java class's natives with the methods of the same names, static with static, or a Java interface for
 * `TsJni.create`.
 * Each Java object gets its own instance of the decorated class, its peer.
 */
export const javaClass: JavaClassApi = ((className: string, options: JavaClassOptions = {}) => {
  if (typeof className !== "string") throw new TypeError('Name the Java class: @javaClass("pkg.Class").');
  const { methods = {}, asPeer = false, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) throw new TypeError(`@javaClass has no option "${unknown}". Its options are methods and asPeer.`);
  for (const each of Object.values(methods)) validOptions(each ?? {});
  const declared = { library: currentLibrary(), capture: captureStack() };

  return (target: object, context?: ClassDecoratorContext): void =>
    whenDefined(target, context, (peerClass: PeerClass) => {
      if (asPeer) declareConversion(declared.library, className, converterFor(className, peerClass, declared.library));
      declareBinding(peerClass, { ...declared, kind: "class", className, peerClass, methods, asPeer });
    });
}) as JavaClassApi;
