import type { Handle } from "../handles/handle";
import { type JavaType, knownType, typeOfClass } from "../handles/java-type";
import type { Member } from "../handles/reflection";
import { type Known, knownConstructor, knownMethod, knownStatic } from "../native/known";
import { BufferShape } from "./buffer";
import { MapShape, OptionalShape, SequenceShape } from "./collections";
import { type Converter, CustomShape } from "./custom";
import { FutureShape, PublisherShape } from "./deferred";
import { ObjectShape } from "./object";
import { PrimitiveArrayShape } from "./primitive-array";
import { BoxShape, PrimitiveShape, StringShape, VoidShape } from "./scalars";
import type { Description, Shape } from "./shape";
import { SealedShape, StructShape } from "./structs";
import { BigDecimalShape, BigIntegerShape, EnumShape, InstantShape, UuidShape } from "./text";

const SPACE: string = ".values.Space";
const create: Known<Handle> = knownConstructor(SPACE, "(LString;LString;)V");
const idOfType: Known<number> = knownMethod(SPACE, "idOf", "(Ljava/lang/reflect/Type;)I");
const idOfGeneric: Known<number> = knownMethod(SPACE, "idOf", "(LClass;[I)I");
const idsOfMember: Known<Int32Array> = knownMethod(SPACE, "idsOf", "(LClass;LClass;LString;LString;)[I");
const describe: Known<[string, Handle]> = knownStatic(".values.Codec", "describe", "(I)[LObject;", "E");

const KINDS: Readonly<Record<string, new (space: Space, description: Description) => Shape>> = {
  void: VoidShape,
  primitive: PrimitiveShape,
  box: BoxShape,
  string: StringShape,
  bigInteger: BigIntegerShape,
  bigDecimal: BigDecimalShape,
  uuid: UuidShape,
  instant: InstantShape,
  enum: EnumShape,
  primitiveArray: PrimitiveArrayShape,
  buffer: BufferShape,
  list: SequenceShape,
  set: SequenceShape,
  map: MapShape,
  optional: OptionalShape,
  struct: StructShape,
  sealed: SealedShape,
  future: FutureShape,
  publisher: PublisherShape,
  custom: CustomShape,
  object: ObjectShape,
};

let lastId: number = 0;

/** The shapes of all types under one set of converters, which are known by class name. */
export class Space {
  readonly id: number = ++lastId;
  readonly #handle: Handle;
  readonly #converters: ReadonlyMap<string, Converter>;
  readonly #shapes: Map<number, Shape> = new Map();
  readonly #byType: WeakMap<JavaType, Shape> = new WeakMap();
  readonly #byName: Map<string, Shape> = new Map();

  constructor(converters: ReadonlyMap<string, Converter>, beans: readonly string[]) {
    this.#converters = converters;
    this.#handle = create([...converters.keys()].join(";"), beans.join(";"));
  }

  converterOf(type: JavaType): Converter | undefined {
    return this.#converters.get(type.name);
  }

  shape(id: number): Shape {
    let shape = this.#shapes.get(id);
    if (!shape) {
      const [json, type] = describe(id);
      const description: Description = { ...JSON.parse(json), id, type: typeOfClass(type) };
      shape = new KINDS[description.kind](this, description);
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

let plain: Space | undefined;

/** The space without converters. */
export function plainSpace(): Space {
  plain ??= new Space(new Map(), []);
  return plain;
}
