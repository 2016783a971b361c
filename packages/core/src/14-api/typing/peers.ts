import type { BindingOptions, IfChecked, NoOptions, ParametersOf, Under } from "./handlers";
import type { AnyClass, DeclaredClassDecorator } from "./loose";
import type { Declared, JavaConversions, JavaNatives, KeyOf, Native } from "./registry";
import type { NativesOf } from "./targets";

export interface JavaClassOptions {
  /** Options for single methods, by name. For an interface, `constructor` has those of the arguments of `TsJni.create`. */
  methods?: Readonly<Record<string, BindingOptions | undefined>>;
  /** Wherever the Java class is the declared type, its instances cross as their peers. */
  asPeer?: boolean;
}

/** Turns a union of `[A] | [B]` into `A & B`. */
export type Every<Boxes> = (Boxes extends [infer Each] ? (value: Each) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Statics<N> = Extract<N, { receiver: [] }>;
type Instances<N> = Exclude<N, { receiver: [] }>;
type NameOf<N> = N extends Native ? N["name"] : never;
type OptionsOf<Options, Name extends string> = Options extends { methods: { [_ in Name]: infer Own } }
  ? Own
  : NoOptions;

/** A peer stands for its Java object, so a method may return `this`. */
type Method<N, Options, Peer> = N extends Native
  ? [
      (
        ...values: ParametersOf<N, OptionsOf<Options, N["name"]>>
      ) =>
        | Under<N, OptionsOf<Options, N["name"]>>["result"]
        | (N["receiver"] extends [N["result"]] ? Peer | PromiseLike<Peer> : never),
    ]
  : never;

/** Natives may be left out. One method serves all overloads of its name. */
type Methods<Owner, N, Options, Peer> = {
  [Name in keyof Owner & NameOf<N>]: Every<Method<Extract<N, { name: Name }>, Options, Peer>>;
};

/** A static method under an instance native's name can only be its `@javaFunction` handler, which takes the receiver. */
type WronglyStatic<Class extends AnyClass, N> = {
  [Name in Exclude<
    keyof Class & NameOf<Instances<N>>,
    NameOf<Statics<N>> | keyof InstanceType<Class>
  >]: Class[Name] extends () => unknown ? "The native is not static, so this method must not be." : unknown;
};

type WronglyInstance<Class extends AnyClass, N> = {
  [Name in Exclude<keyof InstanceType<Class> & NameOf<Statics<N>>, NameOf<Instances<N>>>]: unknown;
};

type Constructor<N, Options> = N extends Native
  ? [new (...values: ParametersOf<N, OptionsOf<Options, "constructor">>) => object]
  : never;

/** Without a native `constructor`, a peer is made with no arguments, unless TypeScript makes it. */
type Constructible<N, Options, Name> =
  Declared<Name, "inheritsNatives", false> extends true
    ? "constructor" extends NameOf<N>
      ? Every<Constructor<Extract<N, { name: "constructor" }>, Options>>
      : unknown
    : "constructor" extends NameOf<N>
      ? Every<Constructor<Extract<N, { name: "constructor" }>, Options>>
      : [N] extends [never]
        ? unknown
        : Options extends { asPeer: true }
          ? unknown
          : new () => object;

type ImplementsAny<Class extends AnyClass, N> = [
  (keyof Class | keyof InstanceType<Class> | "constructor" | "close") & NameOf<N>,
] extends [never]
  ? { "The class implements none of these natives": NameOf<N> }
  : unknown;

type Expected<Class extends AnyClass, N, Options, Name> = Methods<Class, Statics<N>, Options, never> & {
  prototype: Methods<InstanceType<Class>, Instances<N>, Options, InstanceType<Class>>;
} & WronglyStatic<Class, N> &
  WronglyInstance<Class, N> &
  Constructible<Instances<N>, Options, Name> &
  (Declared<Name, "inheritsNatives", false> extends true ? unknown : ImplementsAny<Class, N>);

/** `TsJni.create` passes its arguments as they are, so the constructor can be any. */
type Implementing<Class extends AnyClass, N, Options> = {
  prototype: Methods<InstanceType<Class>, N, Options, InstanceType<Class>> &
    Record<NameOf<Extract<N, { ofInterface: "required" }>>, unknown>;
};

type PeerDecorator<N, Options, Name> = <Class extends AnyClass>(
  target: Class &
    NoInfer<
      [N] extends [{ ofInterface: string }] ? Implementing<Class, N, Options> : Expected<Class, N, Options, Name>
    >,
  context?: ClassDecoratorContext,
) => void;

type CheckedOptions<Name, Options> = (Options extends { methods: infer Given }
  ? {
      methods: {
        [Key in Exclude<
          keyof Given,
          NameOf<NativesOf<Name>> | (NativesOf<Name> extends { ofInterface: string } ? "constructor" : never)
        >]: { "The class has no native of this name": Key };
      };
    }
  : unknown) &
  (Options extends { asPeer: true }
    ? KeyOf<JavaNatives, Name> extends keyof JavaConversions
      ? unknown
      : { "Add the class to JavaConversions": Name }
    : unknown);

/** A wrong name is an error of its own, so it takes any class. */
type IfKnown<Name, Then, Else> = IfChecked<Name, [NativesOf<Name>] extends [never] ? Else : Then, Else>;

export type JavaClassApi = <Name extends string, const Options extends JavaClassOptions = NoOptions>(
  className: IfChecked<
    Name,
    IfKnown<Name, Name, Declared<Name, "inheritsNatives", false> extends true ? Name : keyof JavaNatives>,
    Name
  >,
  options?: Options & NoInfer<IfKnown<Name, CheckedOptions<Name, Options>, unknown>>,
) => IfKnown<Name, PeerDecorator<NativesOf<Name>, Options, Name>, DeclaredClassDecorator>;
