/** The classes that `tsjni types` has declared, by name: `class` is what `importClass` gives, `instance` a handle. */
// biome-ignore lint/suspicious/noEmptyInterface: generated files add to it.
export interface JavaClasses {}

/** The natives that `tsjni types` has found, and the methods of the interfaces that `@javaClass` names, by the name of their class. */
// biome-ignore lint/suspicious/noEmptyInterface: generated files add to it.
export interface JavaNatives {}

/** What your converters, beans and peers cross as, by the name of the Java class. Generated types follow it. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it.
export interface JavaConversions {}

/** The plain object that a class crosses as after `javaBean`. */
export type JavaBean<Name extends keyof JavaClasses> = PartOf<Name, "bean", never>;

/** An entry of JavaNatives is a union of these. */
export interface Native {
  /** The shortest target that names it. */
  target: string;
  name: string;
  descriptor: string;
  /** The parameters' erased types, with dots before nested classes too. */
  types: string[];
  /** Empty for a static native. */
  receiver: unknown[];
  copied: unknown[];
  live: unknown[];
  result: unknown;
  /** It is no native, but a method of an interface, which a class must or may have. */
  ofInterface?: "required" | "optional";
}

/** Generated types always declare Object. */
export type IfGenerated<Then, Else> = "java.lang.Object" extends keyof JavaClasses ? Then : Else;

/** A handle of the class or of a subtype. The property exists only in the types. */
export type Is<Name extends string, Arguments = unknown> = { readonly [Key in ` ${Name}`]: Arguments };

export type Replace<Text, From extends string, To extends string> = Text extends `${infer Head}${From}${infer Tail}`
  ? `${Head}${To}${Replace<Tail, From, To>}`
  : Text;

/** `a.B.C`, then `a.B$C`, then `a$B$C`. */
type Spellings<Name> = Name extends `${infer Head}.${infer Tail}`
  ? `${Head}.${Spellings<Tail>}` | Replace<Name, ".", "$">
  : Name & string;

/** The key that a class's name stands for, as the run time looks it up. Never if there is none. */
export type KeyOf<Registry, Name> = Name extends string
  ? [Present<Registry, Name>] extends [never]
    ? Present<Registry, Spellings<Name> | `java.lang.${Name}`>
    : Name
  : never;

// Here and in EntryOf, `keyof` or an index would cost the compiler the square of the number of classes.
type Present<Registry, Key> = Key extends string ? (Registry extends Record<Key, unknown> ? Key : never) : never;

/** One part of what is declared for a class, which is given by name or imported. */
export type Declared<Reference, Part extends string, Else> = PartOf<
  KeyOf<JavaClasses, Reference extends Is<"name", infer Name> ? Name : Reference>,
  Part,
  Else
>;

export type EntryOf<Registry, Key> = Key extends string
  ? Registry extends Record<Key, infer Entry>
    ? Entry
    : never
  : never;

type PartOf<Key, Part extends string, Else> = [Key] extends [never]
  ? Else
  : EntryOf<JavaClasses, Key> extends Record<Part, infer Found>
    ? Found
    : Else;

/** Makes editors offer the declared classes. As a constraint, so large a union would slow the compiler down. */
export type Offering<Reference> = Reference | keyof JavaClasses;
