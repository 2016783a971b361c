import type { Values } from "../02-installation/values-setting";
import { counter } from "../04-runtime/per-runtime";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownMethod, knownStatic } from "../06-jni/known";
import { type JavaType, knownType, typeOfClass } from "../07-reflection/java-type";
import type { Member } from "../07-reflection/members";
import { type Kind, namesOf } from "./kind";
import type { Description, Shape } from "./shape";

const REGISTRY: string = ".values.shapes.ShapeRegistry";
const create: Known<Handle> = knownStatic(
  ".values.Kinds",
  "newRegistry",
  "(LString;LString;LString;ZI)Ldev/tsjni/bridge/values/shapes/ShapeRegistry;",
  Mode.handle,
);
const idOfType: Known<number> = knownMethod(REGISTRY, "idOf", "(Ljava/lang/reflect/Type;)I");
const idOfGeneric: Known<number> = knownMethod(REGISTRY, "idOf", "(LClass;[I)I");
const idsOfMember: Known<Int32Array> = knownMethod(REGISTRY, "idsOf", "(LClass;ILClass;LString;LString;)[I");
const idOfSame: Known<number> = knownMethod(REGISTRY, "idOfSame", "(I)I");
const goneAmong: Known<Int32Array> = knownStatic(REGISTRY, "goneAmong", "([I)[I");
const describe: Known<[string, Handle]> = knownStatic(".values.Codec", "describe", "(I)[LObject;", Mode.elements);

export interface Converter {
  toJs(object: never): unknown;
  toJava(value: never): unknown;
}

/** The types of a member, with the type arguments that are known of its object. */
export interface MemberShapes {
  /** Of each parameter, and then of the result. */
  shapes: Shape[];
  /** For a parameter that is looked up in a collection, as that of `contains` is: what the collection holds. */
  sought: (Shape | undefined)[];
}

const nextId: () => number = counter();

/** Makes and keeps the shape of each Java type, for one setting and one set of converters. Java has its half. */
export class ShapeRegistry {
  readonly id: number = nextId();
  readonly values: Values;
  readonly handle: Handle;
  readonly #beans: readonly string[];
  readonly #mapper: number;
  #withoutMapper: ShapeRegistry | undefined;
  /** The same under the other setting. */
  #other: ShapeRegistry | undefined;
  readonly #kinds: readonly Kind[];
  readonly #converters: ReadonlyMap<string, Converter>;
  readonly #shapes: Map<number, Shape> = new Map();
  readonly #byType: WeakMap<JavaType, Shape> = new WeakMap();
  readonly #byName: Map<string, Shape> = new Map();

  /** Converters and beans go by class name. `mapper` is the number of the one that applies under `json`, or zero. */
  constructor(
    kinds: readonly Kind[],
    converters: ReadonlyMap<string, Converter>,
    beans: readonly string[],
    values: Values = "exact",
    mapper: number = 0,
  ) {
    this.values = values;
    this.#mapper = mapper;
    this.#converters = converters;
    this.#kinds = kinds;
    this.#beans = beans;
    const named = kinds
      .filter((kind) => !kind.isConvertedByAddon && (values === "json" || !kind.arrivesOnlyUnderJson))
      .flatMap((kind) => namesOf(kind).flatMap((type) => [type, kind.name]));
    this.handle = create(
      named.join(";"),
      [...converters.keys()].join(";"),
      beans.join(";"),
      values === "json",
      values === "json" ? mapper : 0,
    );
  }

  /** The same with the built-in rules. */
  get withoutMapper(): ShapeRegistry {
    if (this.#mapper === 0) return this;
    this.#withoutMapper ??= new ShapeRegistry(this.#kinds, this.#converters, this.#beans, this.values);
    return this.#withoutMapper;
  }

  get hasConverters(): boolean {
    return this.#converters.size > 0;
  }

  under(values: Values): ShapeRegistry {
    if (values === this.values) return this;
    if (!this.#other) {
      this.#other = new ShapeRegistry(this.#kinds, this.#converters, this.#beans, values, this.#mapper);
      this.#other.#other = this;
    }
    return this.#other;
  }

  /** Drops the shapes of classes that Java has unloaded. */
  forgetUnloaded(): void {
    for (const registry of this.#other ? [this, this.#other] : [this]) {
      for (const id of goneAmong(Int32Array.from(registry.#shapes.keys()))) registry.#shapes.delete(id);
    }
  }

  /** Its own shape for the type of any registry's. */
  sameAs(shape: Shape): Shape {
    return shape.registry === this ? shape : this.shape(idOfSame(this.handle, shape.id));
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
      shape = this.shape(idOfType(this.handle, type.handle));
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
        this.handle,
        type.handle,
        Int32Array.from(typeArguments, ({ id }) => id),
      ),
    );
  }

  /** `viewer` is the object's class, and `declared` the generic type under which it was reached. */
  ofMember(viewer: JavaType, member: Member, declared?: Shape): MemberShapes {
    const erased = [...member.parameters, member.result];
    const { owner, name, descriptor } = member;
    const ids = idsOfMember(this.handle, viewer.handle, declared?.id ?? -1, owner.handle, name, descriptor);
    return {
      shapes: erased.map((type, index) =>
        ids[index] < 0 ? this.ofType(type) : this.within(type, this.shape(ids[index])),
      ),
      sought: erased.map((_, index) => (ids[index] < 0 ? this.shape(~ids[index]) : undefined)),
    };
  }

  /** JNI trusts the descriptor, and a generic signature may say something else. */
  within(erased: JavaType, shape: Shape): Shape {
    return erased.isAssignableFrom(shape.type) ? shape : this.ofType(erased);
  }
}
