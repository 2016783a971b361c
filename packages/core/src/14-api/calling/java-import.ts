import { inspect } from "node:util";
import { parseSignature, type Signature } from "../../03-signatures/target";
import { Access } from "../../06-jni/addon/calls";
import { type Handle, handleOf, standFor } from "../../06-jni/handle";
import { HandleMap } from "../../06-jni/memory/handle-map";
import type { JavaType } from "../../07-reflection/java-type";
import { requireType } from "../../07-reflection/lookup";
import type { Member } from "../../07-reflection/members";
import { selectMember } from "../../07-reflection/select";
import { currentLibrary } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import { perLibrary } from "../../09-library/library";
import { shapesOf } from "../../12-kinds/registries";
import { accessorOf } from "../../13-outbound/calls/field";
import { Overloads } from "../../13-outbound/calls/overloads";
import { declareLookup } from "../bindings/declarations";
import { whenDefined } from "../bindings/java-class";
import type { DeclaredClassDecorator, DeclaredMemberDecorator } from "../typing/loose";
import { publicConstructorsOf, publicMethodsOf } from "./overload";

type AnyClass = (abstract new (...values: never[]) => object) & { prototype: object };

interface Declaration {
  kind: "method" | "constructor" | "field";
  key: PropertyKey;
  isStatic: boolean;
  wanted: Signature;
}

/** By the class, or under standard decorators by its metadata object, which is all that a member's decorator gets. */
const declarations: WeakMap<object, Declaration[]> = new WeakMap();
const declaredClasses: WeakMap<object, DeclaredClass> = new WeakMap();
/** Latest first. */
const declaredIn: (library: Library) => DeclaredClass[] = perLibrary(() => []);

/** A TypeScript class whose instances are views of Java objects, one per object. */
class DeclaredClass {
  readonly #target: AnyClass;
  readonly #className: string;
  readonly #library: Library;
  readonly #views: HandleMap<object> = new HandleMap();
  #type: JavaType | undefined;

  constructor(target: AnyClass, className: string, library: Library) {
    this.#target = target;
    this.#className = className;
    this.#library = library;
  }

  get type(): JavaType {
    this.#type ??= requireType(this.#className, this.#library.loader);
    return this.#type;
  }

  view(handle: Handle): object {
    let view = this.#views.get(handle);
    if (!view) {
      view = Object.create(this.#target.prototype) as object;
      standFor(view, { find: () => handle });
      this.#views.set(handle, view);
    }
    return view;
  }

  /** The member is looked up at link time, or at its first use if that comes sooner. */
  define(declaration: Declaration): () => unknown {
    let resolved: PropertyDescriptor | undefined;
    const resolve = (): PropertyDescriptor => {
      resolved ??= this.#resolve(declaration);
      return resolved;
    };
    const receiverOf = (view: unknown): Handle | undefined => {
      const handle = handleOf(view);
      if (handle || declaration.isStatic) return handle;
      throw new TypeError(
        `This ${this.#target.name} stands for no Java object. Get one from a @javaConstructor or from cast().`,
      );
    };
    const property: PropertyDescriptor = {
      get(this: unknown): unknown {
        return resolve().get?.call(receiverOf(this));
      },
      set(this: unknown, value: unknown): void {
        resolve().set?.call(receiverOf(this), value);
      },
    };
    const value = function (this: unknown, ...values: unknown[]): unknown {
      return resolve().value.apply(receiverOf(this), values);
    };
    const holder = declaration.isStatic ? this.#target : this.#target.prototype;
    Object.defineProperty(holder, declaration.key, {
      configurable: true,
      ...(declaration.kind === "field" ? property : { value }),
    });
    return resolve;
  }

  #resolve({ kind, isStatic, wanted }: Declaration): PropertyDescriptor {
    const { type } = this;
    const noun = `${isStatic && kind !== "constructor" ? "static " : ""}${kind}`;
    if (kind === "field") {
      const fields = type.members("public").filter((member) => member.isField && member.isStatic === isStatic);
      const member = selectMember(type, fields, wanted, noun);
      const { get, set } = accessorOf(type, member);
      const convert = this.#converterOf(member);
      return {
        get(this: unknown): unknown {
          return convert(get.call(this));
        },
        set,
      };
    }
    const member = selectMember(
      type,
      kind === "method" ? publicMethodsOf(type, isStatic) : publicConstructorsOf(type),
      wanted,
      noun,
    );
    const only = new Overloads(type, [member]);
    const access = kind === "constructor" ? Access.new : isStatic ? Access.static : Access.virtual;
    const convert = kind === "constructor" ? (made: unknown) => this.view(made as Handle) : this.#converterOf(member);
    return {
      value(this: unknown, ...values: unknown[]): unknown {
        const { overload: general, spread } = only.choose(values);
        const overload = general.on(this);
        const receiver = access === Access.virtual ? [overload.receiverFrom(this)] : [];
        return convert(overload.run(access, overload.toWires(values, spread, receiver)));
      },
    };
  }

  /** A result converts by its declared type, as a native's parameter does, and a declared class gives its view. */
  #converterOf(member: Member): (value: unknown) => unknown {
    const shape = shapesOf(this.#library).ofMember(this.type, member).shapes[member.parameters.length];
    return (value) => {
      const handle = handleOf(value);
      const classes = handle ? [this, ...declaredIn(this.#library)] : [];
      const declared = classes.find((each) => each.type === shape.type);
      return declared && handle ? declared.view(handle) : shape.fromLive(value);
    };
  }
}

export function declaredViewOf(target: unknown): Pick<DeclaredClass, "type" | "view"> | undefined {
  return declaredClasses.get(target as object);
}

function memberDecorator(kind: Declaration["kind"], signatureOf: (name: string) => Signature): DeclaredMemberDecorator {
  return ((target: object, context: ClassMemberDecoratorContext | string): void => {
    const standard = typeof context === "object";
    const key = standard ? context.name : context;
    const isStatic = standard ? context.static : typeof target === "function";
    if (kind === "constructor" && !isStatic)
      throw new TypeError(`@javaConstructor belongs on a static member, and ${String(key)} is none.`);
    const owner = standard ? (context.metadata as object) : isStatic ? target : target.constructor;
    declarations.set(owner, [
      ...(declarations.get(owner) ?? []),
      { kind, key, isStatic, wanted: signatureOf(String(key)) },
    ]);
  }) as DeclaredMemberDecorator;
}

/** Declares a Java method: by default the only one of the property's name, else `"name"`, `"name(int)"` or `"(int)"`. */
export function javaMethod(signature: string = ""): DeclaredMemberDecorator {
  return memberDecorator("method", (name) =>
    parseSignature(/^\s*(\(|$)/.test(signature) ? name + signature : signature),
  );
}

/** Declares a Java constructor, as a static function. Among several, pick one: `"(String, int)"`. */
export function javaConstructor(parameters: string = ""): DeclaredMemberDecorator {
  return memberDecorator("constructor", () => ({ ...parseSignature(`new${parameters}`), name: "<init>" }));
}

/** Declares a Java field: by default the one of the property's name. */
export function javaField(name?: string): DeclaredMemberDecorator {
  return memberDecorator("field", (key) => ({ name: name ?? key }));
}

/** A view has no properties of its own, unless its class adds some. */
function showJavaObject(prototype: object): void {
  const methods = {
    toJSON(this: object, key: string): unknown {
      const handle = Object.keys(this).length === 0 && handleOf(this);
      return handle ? Reflect.get(handle, "toJSON").call(handle, key) : { ...this };
    },
    [inspect.custom](this: object): unknown {
      return handleOf(this) ?? this;
    },
  };
  for (const key of ["toJSON", inspect.custom] as const) {
    if (!(key in prototype))
      Object.defineProperty(prototype, key, { value: methods[key], writable: true, configurable: true });
  }
}

/** Makes a class a typed view of a Java class. Its declared members are verified at link time. */
export function javaImport(className: string): DeclaredClassDecorator {
  const library = currentLibrary();
  return (target: object, context?: ClassDecoratorContext): void =>
    whenDefined(target, context, (defined: AnyClass) => {
      const declared = new DeclaredClass(defined, className, library);
      declaredClasses.set(defined, declared);
      showJavaObject(defined.prototype);
      const members = (declarations.get(context?.metadata ?? target) ?? []).map((each) => declared.define(each));
      declareLookup(library, () => [declared.type, ...members.map((resolve) => resolve())]);
      declaredIn(library).unshift(declared);
    });
}
