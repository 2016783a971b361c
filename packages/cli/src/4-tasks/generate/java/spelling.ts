import type { Annotations } from "./annotations";
import { javadocOf } from "./javadoc";
import type { Variable } from "./model";
import { packageOf, qualify, simpleNameOf } from "./names";
import { type JavaType, nullable, OBJECT } from "./types";

/** Spells types for one source file, and notes what it must import. */
export class Spelling {
  /** Every top-level class that the file names. */
  readonly used: Set<string> = new Set();
  readonly #bySimpleName: Map<string, string> = new Map();

  /** `generated` has the classes of all files, and `local` the nested classes and type variables of this one. */
  constructor(
    private readonly packageName: string,
    private readonly generated: ReadonlySet<string>,
    private readonly local: ReadonlySet<string>,
    private readonly annotations: Annotations | undefined,
  ) {}

  get imports(): string[] {
    const implicit = ["", "java.lang", this.packageName];
    return [...this.#bySimpleName.values()].filter((name) => !implicit.includes(packageOf(name))).sort();
  }

  /** The simple name, unless that means something else here. */
  name(binaryName: string): string {
    const [outer, ...nested] = binaryName.split("$");
    const simple = simpleNameOf(outer);
    const sibling = qualify(this.packageName, simple);
    const meaning = this.generated.has(sibling) ? sibling : (this.#bySimpleName.get(simple) ?? outer);
    const isFree = meaning === outer && !this.local.has(simple);
    if (isFree) this.#bySimpleName.set(simple, outer);
    this.used.add(outer);
    return [isFree ? simple : outer, ...nested].join(".");
  }

  annotation(simpleName: string): string {
    return `@${this.name(`java.lang.${simpleName}`)}`;
  }

  type(type: JavaType): string {
    if (type.form === "primitive") return type.name;
    const mark = this.#markOf(type);
    if (type.form === "variable") return mark + type.name;
    if (type.form === "array") return this.#array(type, "");
    const typeArguments = type.arguments.map((each) => this.type(each)).join(", ");
    // An annotation of a type goes before the last part of its name.
    const name = this.name(type.name).replace(/[^.]+$/, (last) => mark + last);
    return typeArguments ? `${name}<${typeArguments}>` : name;
  }

  /** Java writes the outermost brackets first. */
  #array(type: JavaType, outer: string): string {
    if (type.form !== "array") return this.type(type) + outer;
    const mark = this.#markOf(type);
    return this.#array(type.arguments[0], `${outer}${mark && ` ${mark}`}[]`);
  }

  #markOf(type: JavaType): string {
    const plain = type.form === "variable" ? undefined : this.annotations?.notNull;
    const name = type.nullable ? this.annotations?.nullable : plain;
    return name ? `@${this.name(name)} ` : "";
  }

  typeParameters(variables: readonly Variable[]): string {
    // Where references are not null by default, a variable without a bound would be so too.
    const open = this.annotations?.notNullByDefault ? nullable(OBJECT) : undefined;
    const declared = variables.map(({ name, type: { bound = open } }) =>
      bound ? `${name} extends ${this.type(bound)}` : name,
    );
    return declared.length > 0 ? `<${declared.join(", ")}>` : "";
  }

  parameters(variables: readonly Variable[]): string {
    return `(${variables.map(({ name, type }) => `${this.type(type)} ${name}`).join(", ")})`;
  }

  javadoc(documented: Parameters<typeof javadocOf>[0]): string[] {
    return javadocOf(documented, () => this.annotation("Deprecated"));
  }
}
