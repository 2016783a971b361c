import type { Disposing } from "./ambient";
import type { IfGenerated } from "./registry";

// biome-ignore lint/suspicious/noExplicitAny: without generated types, nothing is known of a Java value.
export type Loose = any;

/** With generated types, every handle must pass for a JavaObject, and most are neither of these. */
type Protocols = IfGenerated<object, Iterable<Loose> & Disposing>;

/** A live Java object, of which nothing more is known. */
export interface JavaObject extends Protocols {
  readonly " java.lang.Object": [];
  [member: string]: Loose;
}

/** A Java class, of which nothing more is known. */
export interface JavaClass {
  new (...values: Loose[]): Loose;
  readonly " java.lang.Class": [Loose];
  readonly class: Loose;
  [member: string]: Loose;
}

/** A live Java array. */
export interface JavaArray<T> extends Iterable<T> {
  readonly " java.lang.Object": [];
  readonly length: number;
  [index: number]: T;
}

export interface JavaPackage extends JavaClass {}

/** A class's name, an imported class, or a `Class` object. */
export type JavaTypeReference = string | object;

/** What `typed` gives. It serves as an argument of any type. */
export type TypedValue = Loose;

export type AnyFunction = (...values: Loose[]) => unknown;
export type AnyClass = abstract new (...values: Loose[]) => object;

export type DeclaredClassDecorator = (target: AnyClass, context?: ClassDecoratorContext) => void;
export type DeclaredMemberDecorator = (target: unknown, context: unknown, descriptor?: unknown) => void;
export type JavaExceptionDecorator = (target: abstract new (...values: Loose[]) => Error, context?: unknown) => void;
