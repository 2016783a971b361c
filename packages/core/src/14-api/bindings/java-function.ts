import { parseTarget, type Target } from "../../03-signatures/target";
import { captureStack, placeOf } from "../../05-stack/frames";
import { currentLibrary } from "../../09-library/libraries";
import type { Handler } from "../../11-inbound/plan";
import type { BindingOptions, JavaFunctionApi } from "../typing/handlers";
import { type FunctionBinding, validOptions } from "./binding";
import { declareBinding } from "./declarations";

type Site = Pick<FunctionBinding, "kind" | "library" | "capture" | "target" | "options">;

function siteOf(text: string, options: BindingOptions = {}): Site {
  const capture = captureStack();
  let target: Target;
  try {
    target = parseTarget(text);
    validOptions(options);
  } catch (error) {
    throw new TypeError(`${placeOf(capture)}: ${(error as Error).message}`);
  }
  return { kind: "function", library: currentLibrary(), capture, target, options };
}

function requireStaticMethod(site: Site, name: PropertyKey, isMethod: boolean, isStatic: boolean): void {
  if (isMethod && isStatic) return;
  throw new TypeError(
    `${placeOf(site.capture)}: @javaFunction belongs on a static method, and ${String(name)} is none.\n` +
      "  An instance native's handler gets the Java object as its first argument. For state per object, use @javaClass.",
  );
}

function decorate(
  site: Site,
  first: object,
  second: ClassMemberDecoratorContext | PropertyKey,
  descriptor?: PropertyDescriptor,
): void {
  if (typeof second === "object") {
    requireStaticMethod(site, second.name, second.kind === "method", second.static);
    const { access } = second as ClassMethodDecoratorContext<object>;
    second.addInitializer(function (this: unknown): void {
      const owner = this as object;
      declareBinding(owner, { ...site, handler: () => access.get(owner).bind(owner) });
    });
    return;
  }
  requireStaticMethod(site, second, typeof descriptor?.value === "function", typeof first === "function");
  declareBinding(first, {
    ...site,
    // With experimentalDecorators, the class gets the final descriptor only after this returns.
    handler: () => Reflect.get(first, second).bind(first),
    parameterTypes: () => Reflect.getOwnMetadata("design:paramtypes", first, second as string),
  });
}

/**
 * Implements a Java native method: as a decorator of a static method, or as `javaFunction(target, fn)`.
 * The handler of an instance native gets the Java object as its first argument.
 */
export const javaFunction: JavaFunctionApi = ((
  target: string,
  second?: Handler | BindingOptions,
  third?: BindingOptions,
) => {
  if (typeof second !== "function") return decorate.bind(undefined, siteOf(target, second));
  declareBinding(second, { ...siteOf(target, third), handler: () => second });
  return second;
}) as JavaFunctionApi;
