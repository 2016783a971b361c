// biome-ignore lint/suspicious/noExplicitAny: without generated types, nothing is known of a Java value.
export type Loose = any;

/** A live Java object, of which nothing more is known. */
export interface JavaObject {
  [member: string]: Loose;
  [Symbol.iterator](): Iterator<Loose>;
  [Symbol.dispose](): void;
}

/** A Java class, of which nothing more is known. */
export interface JavaClass {
  new (...values: Loose[]): Loose;
  readonly class: JavaObject;
  [member: string]: Loose;
}

export interface JavaArray<T> extends Iterable<T> {
  readonly length: number;
  [index: number]: T;
}

export interface JavaPackage extends JavaClass {}

/** A class's name, an imported class, or a `Class` object. */
export type JavaTypeReference = string | object;

/** What `typed` gives. It serves as an argument of any type. */
export type TypedValue = Loose;

export interface BindingOptions {
  /** Takes all parameters, or those with these indexes, as live handles and not as copies. */
  live?: boolean | readonly number[];
  /** The time limit in milliseconds, in place of `tsjni.timeout`. Zero is none. */
  timeout?: number;
}

export interface JavaClassOptions {
  /** Options for single natives, by name. */
  methods?: Readonly<Record<string, BindingOptions | undefined>>;
  /** Wherever the Java class is the declared type, its instances cross as their peers. */
  asPeer?: boolean;
}

type AnyFunction = (...values: Loose[]) => unknown;
type AnyClass = abstract new (...values: Loose[]) => object;

export interface JavaFunctionApi {
  <F extends AnyFunction>(target: string, handler: F, options?: BindingOptions): F;
  (target: string, options?: BindingOptions): (target: object, context: unknown, descriptor?: unknown) => void;
}

export type JavaClassApi = (className: string, options?: JavaClassOptions) => DeclaredClassDecorator;
export type ImportClassApi = (name: JavaTypeReference) => JavaClass;
export type ImplementApi = (interfaces: JavaTypeReference | readonly JavaTypeReference[], methods: object) => Loose;
export type CastApi = (object: unknown, type: JavaTypeReference) => Loose;
export type ToJsApi = (value: unknown) => Loose;
export type JavaConverterApi = (
  className: string,
  converter: { toJs(object: Loose): unknown; toJava(value: Loose): unknown },
) => void;
export type InBackground<_T> = Record<string, (...values: Loose[]) => Promise<Loose>>;

export type DeclaredClassDecorator = (target: AnyClass, context?: ClassDecoratorContext) => void;
export type DeclaredMemberDecorator = (target: unknown, context: unknown, descriptor?: unknown) => void;
export type JavaExceptionDecorator = (target: abstract new (...values: Loose[]) => Error, context?: unknown) => void;
