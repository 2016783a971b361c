import { type MethodDescriptor, parseMethodDescriptor } from "../03-signatures/descriptor";
import { Modifier } from "./members";

const JAVA_17: number = 61;
const [UTF8, CLASS, STRING, METHOD, NAME_AND_TYPE]: number[] = [1, 7, 8, 10, 12];
const SUPER: number = 0x20;
const Op = {
  ldcW: 0x13,
  iload: 0x15,
  aload0: 0x2a,
  dup: 0x59,
  ireturn: 0xac,
  return: 0xb1,
  invokevirtual: 0xb6,
  invokespecial: 0xb7,
  new: 0xbb,
  athrow: 0xbf,
  checkcast: 0xc0,
} as const;

function u2(value: number): number[] {
  return [value >> 8, value & 0xff];
}

/** The class file's variant of UTF-8 encodes each UTF-16 unit by itself, and NUL in two bytes. */
function utf8(text: string): number[] {
  const bytes = text.split("").flatMap((character) => {
    const unit = character.charCodeAt(0);
    if (unit > 0 && unit < 0x80) return [unit];
    if (unit < 0x800) return [0xc0 | (unit >> 6), 0x80 | (unit & 0x3f)];
    return [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
  });
  return [UTF8, ...u2(bytes.length), ...bytes];
}

/** The instructions that load and return each come for int, long, float, double and references, in that order. */
function variantOf(type: string): number {
  return type.length > 1 ? 4 : "JFD".indexOf(type) + 1;
}

/** Writes one class file (JVMS 4). Its methods have no branches, and so need no stack maps. */
export class ClassWriter {
  readonly #name: string;
  readonly #superclass: string;
  readonly #pool: number[][] = [];
  readonly #fields: number[][] = [];
  readonly #methods: number[][] = [];

  constructor(name: string, superclass: string) {
    this.#name = name;
    this.#superclass = superclass;
  }

  #constant(...bytes: number[]): number[] {
    return u2(this.#pool.push(bytes));
  }

  #text(text: string): number[] {
    return this.#constant(...utf8(text));
  }

  #class(name: string): number[] {
    return this.#constant(CLASS, ...this.#text(name.replaceAll(".", "/").replace(/^L(.*);$/, "$1")));
  }

  #methodOf(owner: string, name: string, descriptor: string): number[] {
    const head = this.#constant(NAME_AND_TYPE, ...this.#text(name), ...this.#text(descriptor));
    return this.#constant(METHOD, ...this.#class(owner), ...head);
  }

  #attribute(name: string, content: number[]): number[] {
    return [...this.#text(name), ...u2(0), ...u2(content.length), ...content];
  }

  /** `places` is room enough for its stack and for its variables. */
  #code(places: number, code: number[]): number[] {
    return this.#attribute("Code", [u2(places), u2(places), u2(0), u2(code.length), code, u2(0), u2(0)].flat());
  }

  #member(modifiers: number, name: string, descriptor: string, attributes: number[][]): number[] {
    return [u2(modifiers), this.#text(name), this.#text(descriptor), u2(attributes.length), ...attributes].flat();
  }

  field(modifiers: number, name: string, descriptor: string): void {
    this.#fields.push(this.#member(modifiers, name, descriptor, []));
  }

  method(modifiers: number, name: string, descriptor: string, ...attributes: number[][]): void {
    this.#methods.push(this.#member(modifiers, name, descriptor, attributes));
  }

  signature(text: string): number[] {
    return this.#attribute("Signature", this.#text(text));
  }

  exceptions(names: readonly string[]): number[] {
    return this.#attribute("Exceptions", [u2(names.length), ...names.map((name) => this.#class(name))].flat());
  }

  parameterNames(names: readonly string[]): number[] {
    return this.#attribute("MethodParameters", [
      names.length,
      ...names.flatMap((name) => [...this.#text(name), ...u2(0)]),
    ]);
  }

  /** The body of a method that calls its namesake, whose types are supertypes of its own. */
  forwarding(name: string, own: string, general: string): number[] {
    const { parameters, result } = parseMethodDescriptor(own) as MethodDescriptor;
    const code: number[] = [Op.aload0];
    let places = 1;
    for (const type of parameters) {
      code.push(Op.iload + variantOf(type), places);
      places += type === "J" || type === "D" ? 2 : 1;
    }
    code.push(Op.invokevirtual, ...this.#methodOf(this.#name, name, general));
    if (result.length > 1) code.push(Op.checkcast, ...this.#class(result));
    return this.#code(places + 1, [...code, result === "V" ? Op.return : Op.ireturn + variantOf(result)]);
  }

  /** The body of a method without parameters that throws. */
  throwing(exception: string, message: string): number[] {
    const text = this.#constant(STRING, ...this.#text(message));
    const make = this.#methodOf(exception, "<init>", "(Ljava/lang/String;)V");
    return this.#code(3, [
      Op.new,
      ...this.#class(exception),
      Op.dup,
      Op.ldcW,
      ...text,
      Op.invokespecial,
      ...make,
      Op.athrow,
    ]);
  }

  plainConstructor(): void {
    const code = [Op.aload0, Op.invokespecial, ...this.#methodOf(this.#superclass, "<init>", "()V"), Op.return];
    this.method(Modifier.public, "<init>", "()V", this.#code(1, code));
  }

  finish(modifiers: number, interfaces: readonly string[]): Uint8Array {
    const counted = (items: number[][]): number[] => [u2(items.length), ...items].flat();
    const body = [
      u2(modifiers | SUPER),
      this.#class(this.#name),
      this.#class(this.#superclass),
      counted(interfaces.map((name) => this.#class(name))),
      counted(this.#fields),
      counted(this.#methods),
      u2(0),
    ];
    const head = [[0xca, 0xfe, 0xba, 0xbe], u2(0), u2(JAVA_17), u2(this.#pool.length + 1)];
    return Uint8Array.from([...head, ...this.#pool, ...body].flat());
  }
}
