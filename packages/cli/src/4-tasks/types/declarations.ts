import type { Values } from "../../../../core/src/02-installation/values-setting";
import { beanOf, copySuffixesOf, declareCopies } from "./copies";
import { Hierarchy } from "./hierarchy";
import { implementationOf } from "./implementations";
import { declareInstance } from "./instances";
import { groupByName, type JavaClass, type Model, OBJECT, rawTypeOf } from "./model";
import { block, distinctIdentifiers, identifier, literal, word } from "./names";
import { nativesOf } from "./natives";
import { declareStatics } from "./statics";
import { Views } from "./views";

/** Marks a file as one that the command may replace. */
export const HEADER: string = "// Written by `tsjni types`. Run that again to update it.";

const PRELUDE: string = `// biome-ignore-all lint: generated
/* eslint-disable */
import type { JavaArray, JavaClass, JavaConversions, JavaObject, toJs } from "tsjni";

/** A handle of the class or of a subtype. */
type $Is<Name extends string, Arguments = unknown> = { readonly [Key in \` \${Name}\`]: Arguments };
type $Copied<Name, Default> = Name extends keyof JavaConversions ? JavaConversions[Name] : Default;
type $In<Name extends string, Arguments = unknown, Values = never> = $Is<Name, Arguments> | $Copied<Name, Values>;
type $Items<T> = readonly T[] | ReadonlySet<T>;
type $Elements<T> = $Items<T> | (Iterable<T> & object);
type $OfArray<T, Name> = Name extends keyof (readonly T[]) ? (readonly T[])[Name] : never;
type $Eventual<T> = T | PromiseLike<T>;
type $Reaction<T, Result> = ((value: T) => Result | PromiseLike<Result>) | null | undefined;
type $ToJs<T> = ReturnType<typeof toJs<T>>;
`;

function entryOf(owner: JavaClass, views: Views): string {
  const name = views.nameOf(owner.name);
  const bean = owner.isInterface ? undefined : beanOf(owner, views);
  const inheritsNatives = views.hierarchy
    .ancestorsOf(rawTypeOf(owner.name))
    .some((each) => each.owner !== owner && each.owner.hasNatives);
  const lines = [
    `class: ${name}$class;`,
    `instance: ${name};`,
    ...(owner.isInterface ? implementationOf(owner, views) : []),
    ...(owner.name === OBJECT ? [`values: ${literal(views.setting)};`] : []),
    ...(inheritsNatives ? ["inheritsNatives: true;"] : []),
    ...(bean ? [`bean: ${bean};`] : []),
  ];
  return `${block(`${literal(owner.name)}: `, lines)};`;
}

/** Lets users write `java.util.List<string>`. The declarations are outside, where no package hides another's name. */
function exportsOf(classes: readonly JavaClass[], views: Views): string[] {
  const members = classes.flatMap((owner) => {
    const [simpleName, ...reversed] = owner.name.split(".").reverse();
    const path = reversed.reverse().map((part, index) => (index === 0 ? identifier(part) : word(part)));
    return ["", ...copySuffixesOf(owner, views)].map((suffix) => ({
      name: path.join("."),
      exported: word(simpleName) + suffix,
      local: views.nameOf(owner.name) + suffix,
    }));
  });
  return [...groupByName(members)].map(([home, group]) => {
    const distinct = new Map(group.map(({ exported, local }) => [exported, `${local} as ${exported},`]));
    const list = `${block("export type ", [...distinct.values()])};`;
    return home ? block(`export namespace ${home} `, [list]) : list;
  });
}

/** The text of the declaration file. */
export function declarationsOf({ classes, implemented, mappedScalars }: Model, values: Values): string {
  // Without the dot, a class of the default package could take the name of a global type.
  const locals = distinctIdentifiers(classes.map(({ name }) => (name.includes(".") ? name : `.${name}`)));
  const views = new Views(
    new Hierarchy(classes, mappedScalars),
    new Map(classes.map(({ name }, index) => [name, locals[index]])),
    values,
  );
  const visible = classes.filter((owner) => !owner.isHidden);
  const natives = classes
    .filter((owner) => owner.hasNatives || implemented.includes(owner.name))
    .map((owner) => `${literal(owner.name)}: ${nativesOf(owner, views)};`);
  const entries = visible.map((owner) => entryOf(owner, views));
  return [
    HEADER,
    PRELUDE,
    block('declare module "tsjni" ', [
      block("interface JavaNatives ", natives),
      block("interface JavaClasses ", entries),
    ]),
    ...exportsOf(visible, views),
    ...classes.flatMap((owner) =>
      [declareInstance, declareStatics, declareCopies].flatMap((each) => each(owner, views)),
    ),
    "export {};\n",
  ].join("\n");
}
