import type { EntryOf, JavaNatives, KeyOf, Native, Replace } from "./registry";

// These types read a target as target/target.ts does.

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;
type OneLine<Text> = Replace<Replace<Replace<Text, "\n", " ">, "\r", " ">, "\t", " ">;
type LastWord<Text> = Text extends `${string} ${infer Rest}` ? LastWord<Rest> : Text;
type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** Each round takes out the last type arguments, which hold no others. */
type WithoutGenerics<Text> = Text extends `${infer Head}<${infer Tail}`
  ? WithoutGenerics<Tail> extends `${string}>${infer Rest}`
    ? `${Head} ${Rest}`
    : never
  : Text;

type WithoutModifiers<Text> = Text extends `@${string} ${infer Rest}` | `final ${infer Rest}`
  ? WithoutModifiers<Trim<Rest>>
  : Text;
type Brackets<Text> = Text extends `${string}[${infer Rest}` ? `[]${Brackets<Rest>}` : "";
type TypeName<Text> = `${Replace<Before<Before<Text, " ">, "[">, "$", "."> & string}${Brackets<Text>}`;
type TypeNames<List> = List extends `${infer First},${infer Rest}`
  ? [...TypeNames<First>, ...TypeNames<Rest>]
  : Trim<List> extends ""
    ? []
    : [TypeName<WithoutModifiers<Trim<Replace<List, "...", "[]">>>>];

/** A class may be named with or without its package. */
type Patterns<Names> = { [Index in keyof Names]: Names[Index] | `${string}.${Names[Index] & string}` };

export type NativesOf<ClassName> = EntryOf<JavaNatives, KeyOf<JavaNatives, ClassName>>;

type Select<ClassName, Name, Rest = unknown> = Extract<
  Exclude<NativesOf<Trim<ClassName>>, { ofInterface: string }>,
  { name: Trim<Name> } & Rest
>;
type SelectByList<ClassName, Name, List> = Select<ClassName, Name, { types: Patterns<TypeNames<List>> }>;

type Matches<Target> = Target extends `${infer ClassName}::${infer Signature}`
  ? Signature extends `${infer Name}(${infer List})${infer Result}`
    ? Trim<Result> extends ""
      ? SelectByList<ClassName, Name, List>
      : Select<ClassName, Name, { descriptor: `(${List})${Trim<Result>}` }>
    : Select<ClassName, Signature>
  : Target extends `${infer Owner}{${infer Head}(${infer List})${string}}${string}`
    ? SelectByList<LastWord<Trim<Owner>>, LastWord<Trim<Head>>, List>
    : never;

type Only<Found, All = Found> = Found extends Native ? ([All] extends [Found] ? Found : never) : never;

/** The one native that a target names. Never if there is none, or more than one. */
export type NativeOf<Target> = Only<Matches<WithoutGenerics<OneLine<Target>>>>;

export type KnownTarget = Extract<JavaNatives[keyof JavaNatives], Native>["target"];
