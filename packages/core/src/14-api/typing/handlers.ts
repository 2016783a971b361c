import type { AnyFunction, DeclaredMemberDecorator, Loose } from "./loose";
import type { IfGenerated, Native } from "./registry";
import type { KnownTarget, NativeOf } from "./targets";

export interface BindingOptions {
  /** Takes all parameters, or those with these indexes, as live handles and not as copies. */
  live?: boolean | readonly number[];
  /** The time limit in milliseconds, in place of `tsjni.timeout`. Zero is none. */
  timeout?: number;
  /** How the arguments arrive, in place of the library's setting. */
  values?: "exact" | "json";
}

export type NoOptions = Record<never, never>;

/** Where the option's value is not known at compile time, a parameter may be either. */
type Mix<Copied extends unknown[], Live extends unknown[], Choice> = {
  [Index in keyof Copied]: Choice extends true
    ? Live[Index & keyof Live]
    : Choice extends readonly number[]
      ? number extends Choice[number]
        ? Copied[Index] | Live[Index & keyof Live]
        : Index extends `${Choice[number]}`
          ? Live[Index & keyof Live]
          : Copied[Index]
      : Copied[Index];
};

/** A native has an entry under the name of the other setting, if its types differ there. */
export type Under<N extends Native, Options> = Options extends { values: infer Name extends string }
  ? N extends Record<Name, infer Other extends Pick<Native, "copied" | "result">>
    ? Other
    : N
  : N;

export type ParametersOf<N extends Native, Options> = "live" extends keyof Options
  ? Extract<Mix<Under<N, Options>["copied"], N["live"], Options["live" & keyof Options]>, unknown[]>
  : Under<N, Options>["copied"];

type HandlerOf<N, Options> = N extends Native
  ? (...values: [...N["receiver"], ...ParametersOf<N, Options>]) => Under<N, Options>["result"]
  : never;

/** A name that is computed at run time cannot be checked. */
export type IfChecked<Target, Then, Else> = string extends Target ? Else : IfGenerated<Then, Else>;

/** A wrong target is an error of its own, so it takes any handler. */
type Handler<Target, Options> = IfChecked<
  Target,
  [NativeOf<Target>] extends [never] ? AnyFunction : HandlerOf<NativeOf<Target>, Options>,
  AnyFunction
>;

/** Asking for the known targets in place of a wrong one makes editors offer them, and tsc suggest the nearest. */
type Checked<Target> = IfChecked<Target, [NativeOf<Target>] extends [never] ? KnownTarget : Target, Target>;

interface HandlerDecorator<Expected> {
  (owner: { prototype: Loose }, key: string | symbol, descriptor: { value?: Expected }): void;
  (method: Expected, context: { kind: "method"; static: true }): void;
}

export interface JavaFunctionApi {
  // This one comes first, or the other would settle the types of a handler's parameters.
  <Target extends string, F extends Handler<Target, Options>, const Options extends BindingOptions = NoOptions>(
    target: Checked<Target>,
    handler: F,
    options?: Options,
  ): F;
  <Target extends string, const Options extends BindingOptions = NoOptions>(
    target: Checked<Target>,
    options?: Options,
  ): IfChecked<Target, HandlerDecorator<Handler<Target, Options>>, DeclaredMemberDecorator>;
}
