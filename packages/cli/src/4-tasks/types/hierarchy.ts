import { type Bindings, bind, erasureOf, substitute, substituteIn } from "./generics";
import type { Model } from "./model";
import { type ClassType, type Field, is, type JavaClass, type Method, OBJECT, rawTypeOf } from "./model";

export interface Ancestor {
  type: ClassType;
  owner: JavaClass;
  bindings: Bindings;
}

/** The described classes, and what each inherits. */
export class Hierarchy {
  readonly classes: ReadonlyMap<string, JavaClass>;
  readonly #heights: Map<string, number> = new Map();
  readonly #functions: Map<string, Method | undefined> = new Map();

  /** Undefined unless there is a mapper. */
  readonly mappedScalars: Model["mappedScalars"];

  constructor(classes: readonly JavaClass[], mappedScalars?: Model["mappedScalars"]) {
    this.mappedScalars = mappedScalars;
    this.classes = new Map(classes.map((each) => [each.name, each]));
  }

  /** The type and all of its supertypes. Each comes before its own supertypes, and a class before an interface. */
  ancestorsOf(start: ClassType): Ancestor[] {
    const found: Ancestor[] = [];
    const seen = new Set<string>();
    const visit = (type: ClassType): void => {
      const owner = this.classes.get(type.name);
      if (!owner || seen.size === seen.add(type.name).size) return;
      const bindings = bind(owner, type.arguments);
      for (const supertype of [...owner.supertypes].reverse()) {
        if (supertype.kind === "class") visit(substitute(supertype, bindings) as ClassType);
      }
      found.unshift({ type, owner, bindings });
    };
    visit(rawTypeOf(OBJECT));
    visit(start);
    return found;
  }

  /** Whether a supertype could not be described, so that the class has members of which nothing is known. */
  isIncomplete(name: string): boolean {
    return this.ancestorsOf(rawTypeOf(name)).some(({ owner }) =>
      owner.supertypes.some((each) => each.kind !== "class" || !this.classes.has(each.name)),
    );
  }

  /** The number of its supertypes, which is greater for a class than for any of them. */
  heightOf(name: string): number {
    if (!this.#heights.has(name)) this.#heights.set(name, this.ancestorsOf(rawTypeOf(name)).length);
    return this.#heights.get(name) as number;
  }

  /** Its own and the inherited ones, without those that are overridden or hidden. */
  methodsOf(type: ClassType): Method[] {
    const distinct = new Map<string, Method>();
    for (const { owner, bindings } of this.ancestorsOf(type)) {
      const isOwn = owner.name === type.name;
      for (const declared of owner.methods) {
        if (!isOwn && (is(declared, "private") || (owner.isInterface && is(declared, "static")))) continue;
        const method = is(declared, "static") ? declared : substituteIn(declared, bindings);
        const key = erasureOf(method);
        if (!distinct.has(key)) distinct.set(key, method);
      }
    }
    return [...distinct.values()];
  }

  fieldsOf(type: ClassType): Field[] {
    const distinct = new Map<string, Field>();
    for (const { owner, bindings } of this.ancestorsOf(type)) {
      for (const field of owner.fields) {
        const isSeen = owner.name === type.name || is(field, "public") || is(field, "protected");
        if (isSeen && !distinct.has(field.name))
          distinct.set(field.name, { ...field, type: substitute(field.type, bindings) });
      }
    }
    return [...distinct.values()];
  }

  /** An interface may declare a public method of Object again, but every object has that already. */
  isRequired(method: Method): boolean {
    const isSame = (own: Method): boolean => own.name === method.name && own.descriptor === method.descriptor;
    return is(method, "abstract") && !this.classes.get(OBJECT)?.methods.some((own) => is(own, "public") && isSame(own));
  }

  /** The one method of a functional interface, in terms of the interface's own variables. */
  functionOf(self: ClassType): Method | undefined {
    if (!this.#functions.has(self.name)) {
      const required = this.methodsOf(self).find((method) => this.isRequired(method));
      this.#functions.set(self.name, required);
    }
    return this.#functions.get(self.name);
  }
}
