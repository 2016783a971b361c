import type { Handle } from "../02-jni/handle";
import { type Known, knownConstructor, knownMethod, knownStatic } from "../02-jni/known";
import { type JavaType, knownType, typeOfClass } from "../03-reflection/java-type";
import type { Member } from "../03-reflection/members";
import type { Kind } from "./kind";
import type { Description, Shape } from "./shape";

const REGISTRY: string = ".values.ShapeRegistry";
const create: Known<Handle> = knownConstructor(REGISTRY, "(LString;LString;LString;)V");
const idOfType: Known<number> = knownMethod(REGISTRY, "idOf", "(Ljava/lang/reflect/Type;)I");
const idOfGeneric: Known<number> = knownMethod(REGISTRY, "idOf", "(LClass;[I)I");
const idsOfMember: Known<Int32Array> = knownMethod(REGISTRY, "idsOf", "(LClass;LClass;LString;LString;)[I");
const describe: Known<[string, Handle]> = knownStatic(".values.Codec", "describe", "(I)[LObject;", "E");

export interface Converter {
  toJs(object: never): unknown;
  toJava(value: never): unknown;
}

let lastId: number = 0;

/** Makes and keeps the shape of each Java type, for one table of kinds and one set of converters. Java has its half. */
export class ShapeRegistry {
  readonly id: number = ++lastId;
  readonly #handle: Handle;
  readonly #kinds: readonly Kind[];
  readonly #converters: ReadonlyMap<string, Converter>;
  readonly #shapes: Map<number, Shape> = new Map();
  readonly #byType: WeakMap<JavaType, Shape> = new WeakMap();
  readonly #byName: Map<string, Shape> = new Map();

  /** Converters and beans go by class name. */
  constructor(kinds: readonly Kind[], converters: ReadonlyMap<string, Converter>, beans: readonly string[]) {
    this.#converters = converters;
    this.#kinds = kinds;
    const named = kinds.flatMap(({ name, java, isConvertedByAddon }) =>
      "named" in java && !isConvertedByAddon ? Object.keys(java.named).flatMap((type) => [type, name]) : [],
    );
    this.#handle = create(named.join(";"), [...converters.keys()].join(";"), beans.join(";"));
  }

  converterOf(type: JavaType): Converter | undefined {
    return this.#converters.get(type.name);
  }

  shape(id: number): Shape {
    let shape = this.#shapes.get(id);
    if (!shape) {
      const [json, type] = describe(id);
      const described: Omit<Description, "kind"> & { kind: string } = JSON.parse(json);
      const kind = this.#kinds.find(({ name }) => name === described.kind);
      if (!kind) throw new Error(`The table of values lacks the kind "${described.kind}", which Java has.`);
      shape = new kind.Shape(this, { ...described, id, kind, type: typeOfClass(type) });
      this.#shapes.set(id, shape);
    }
    return shape;
  }

  ofType(type: JavaType): Shape {
    let shape = this.#byType.get(type);
    if (!shape) {
      shape = this.shape(idOfType(this.#handle, type.handle));
      this.#byType.set(type, shape);
    }
    return shape;
  }

  ofKnown(name: string): Shape {
    let shape = this.#byName.get(name);
    if (!shape) {
      shape = this.ofType(knownType(name));
      this.#byName.set(name, shape);
    }
    return shape;
  }

  /** An array's one argument is its component. */
  ofGeneric(type: JavaType, typeArguments: Shape[]): Shape {
    return this.shape(
      idOfGeneric(
        this.#handle,
        type.handle,
        Int32Array.from(typeArguments, ({ id }) => id),
      ),
    );
  }

  /** The shape of each parameter and then of the result, with the type arguments that `viewer` gives them. */
  ofMember(viewer: JavaType, member: Member): Shape[] {
    const erased = [...member.parameters, member.result];
    const ids = idsOfMember(this.#handle, viewer.handle, member.owner.handle, member.name, member.descriptor);
    return erased.map((type, index) => this.within(type, this.shape(ids[index])));
  }

  /** JNI trusts the descriptor, and a generic signature may say something else. */
  within(erased: JavaType, shape: Shape): Shape {
    return erased.isAssignableFrom(shape.type) ? shape : this.ofType(erased);
  }
}
