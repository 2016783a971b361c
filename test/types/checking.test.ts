import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileShop, completionsIn, DIALECTS, errorsIn, generate, project } from "./project";

const IMPORTS = `import { cast, implement, importClass, inBackground, javaClass, javaConverter, javaFunction, toJs, type JavaObject } from "tsjni";
import type { java, shop } from "./types/java.js";
`;
const decorated = (target: string, method: string) => `class A { @javaFunction(${target}) ${method} }`;
const cart = (body: string, options = "") => `@javaClass("shop.Cart"${options}) class A { ${body} }`;
const QUOTE = '"shop.Prices::quote"';

/** Each with a part of the message that it must get. */
const WRONG: [what: string, code: string, message: string][] = [
  ["a misspelt method", decorated('"shop.Prices::qoute"', "static f() { return 1; }"), '"shop.Prices::quote"'],
  ["a misspelt class", 'javaFunction("shop.Price::quote", () => 1);', '"shop.Prices::quote"'],
  ["a method that is not native", 'javaFunction("shop.Prices::secret", () => "");', '"shop.Prices::secret"'],
  ["an overloaded name alone", 'javaFunction("shop.Prices::show", () => "");', '"shop.Prices::show(int)"'],
  ["an overload that does not exist", 'javaFunction("shop.Prices::show(double)", () => "");', "show(double)"],
  ["a wrong descriptor", 'javaFunction("shop.Prices::show(I)V", () => "");', "show(I)V"],
  ["a wrong declaration", 'javaFunction("class shop.Prices { native long quote(int a); }", () => 1);', "quote(int a)"],
  [
    "a wrong parameter",
    decorated(QUOTE, "static f(sku: number) { return 1; }"),
    "'string' is not assignable to type 'number'",
  ],
  ["a narrower parameter", decorated(QUOTE, 'static f(sku: "tea") { return 1; }'), `type '"tea"'`],
  [
    "a parameter too many",
    decorated(QUOTE, "static f(a: string, b: number, c: number) { return 1; }"),
    "too few arguments",
  ],
  ["a wrong result", decorated(QUOTE, 'static f() { return "1"; }'), "'string' is not assignable"],
  ["a promise of a wrong result", `javaFunction(${QUOTE}, async () => "1");`, "Promise<string>"],
  ["a handler that is not static", decorated(QUOTE, "f() { return 1; }"), "Unable to resolve signature"],
  [
    "a missing receiver",
    decorated('"shop.Prices::discounted"', "static f(cents: number) { return cents; }"),
    "shop_Prices",
  ],
  ["a number for a long parameter", 'javaFunction("shop.Prices::show(long)", (value: number) => "");', "'bigint'"],
  [
    "a change to a copied list",
    'javaFunction("shop.Prices::addTo", (names) => names.push(""));',
    "'push' does not exist",
  ],
  [
    "a change to a copied record",
    'javaFunction("shop.Prices::explain", (_, pair) => { pair.first = "SMALL"; return ""; });',
    "read-only",
  ],
  [
    "a copy where the parameter is live",
    decorated('"shop.Prices::addTo", { live: true }', "static f(names: readonly string[]) {}"),
    "java_util_List<string>",
  ],
  [
    "a handle where the parameter is copied",
    'javaFunction("shop.Prices::addTo", (_, copied) => copied.add(""), { live: [0] });',
    "'add' does not exist",
  ],
  ["an unknown enum constant", 'javaFunction("shop.Prices::sizer", () => () => "HUGE");', '"HUGE"'],
  [
    "a record without a component",
    'javaFunction("shop.Prices::cheapest", () => ({ sku: "", size: "SMALL", parts: [] }));',
    "'cents' is missing",
  ],
  [
    "a wrong value for a future",
    'javaFunction("shop.Prices::search", () => [1]);',
    "'number' is not assignable to type 'string'",
  ],
  ["null where nothing allows it", 'javaFunction("shop.Prices::show(int)", () => null);', "'null' is not assignable"],
  [
    "a nullable parameter taken as not null",
    'javaFunction("shop.Prices::lookUp", (key) => key.trim());',
    "possibly 'null'",
  ],
  ["a misspelt @javaClass", '@javaClass("shop.Kart") class A {}', "keyof JavaNatives"],
  [
    "a peer's wrong parameter",
    cart("add(sku: string, count: number) { return this; }"),
    "'bigint' is not assignable to type 'number'",
  ],
  ["a peer's wrong result", cart('unimplemented() { return ""; }'), "'string' is not assignable"],
  ["a peer's wrong constructor", cart("constructor(owner: number) {}"), "'string' is not assignable to type 'number'"],
  ["an instance method for a static native", cart('label() { return ""; }'), "'label' is missing"],
  ["a static method for an instance native", cart("static unimplemented() { return 1; }"), "must not be"],
  [
    "a peer that implements nothing",
    '@javaClass("shop.Prices") class A { static qoute() { return 1; } }',
    "implements none",
  ],
  [
    "a method that serves only one overload",
    '@javaClass("shop.Prices") class A { static show(value: number) { return ""; } }',
    "'show'",
  ],
  ["options for no native", cart("", ", { methods: { copy: { live: true } } }"), "no native of this name"],
  ["asPeer that generated types do not know of", cart("", ", { asPeer: true }"), "JavaConversions"],
  [
    "a converter that generated types do not know of",
    'javaConverter("shop.Address", { toJs: () => 1, toJava: () => null });',
    "JavaConversions",
  ],
  [
    "a converter to another type than the declared one",
    'declare module "tsjni" { interface JavaConversions { "shop.Money": string } }\njavaConverter("shop.Money", { toJs: (money) => money.cents, toJava: () => null });',
    "'bigint' is not assignable to type 'string'",
  ],
  ["a wrong element", "declare const list: java.util.List<string>; list.add(1);", "'number' is not assignable"],
  [
    "a handle of another class",
    'declare const money: shop.Money; importClass("shop.Shelf").tell(money);',
    "shop.Shelf$Listener",
  ],
  [
    "a list of other elements",
    "declare const a: java.util.List<string>, b: java.util.List<number>; a.addAll(b);",
    "java_util_List<number>",
  ],
  [
    "a type argument outside its bound",
    'new (importClass("shop.Shelf"))<shop.Money>();',
    "does not satisfy the constraint",
  ],
  ["an inner class without its outer instance", 'new (importClass("shop.Shelf").Cursor)();', "Expected 1 arguments"],
  ["new on an abstract class", 'new (importClass("shop.Shelf").Scale)(1);', "abstract class"],
  ["a wrong override", 'class A extends importClass("shop.Shelf").Scale { gross() { return ""; } }', "'gross'"],
  ["a protected member from outside", "declare const scale: shop.Shelf$Scale; scale.tare;", "protected"],
  [
    "a private member of a class without natives",
    "declare const address: shop.Address; address.city;",
    "'city' does not exist",
  ],
  ["a write to a final field", "declare const money: shop.Money; money.cents = 1n;", "read-only"],
  ["an implementation without a method", 'implement("shop.Shelf$Listener", { moved() {} });', "'positions' is missing"],
  ["an implementation of a class", 'implement("shop.Money", {});', "Only an interface"],
  ["a member that the cast type lacks", 'cast({}, "shop.Money").euros;', "'euros' does not exist"],
  [
    "a wrong argument in the background",
    "declare const shelf: shop.Shelf; inBackground(shelf).then$(1);",
    "'number' is not assignable",
  ],
  ["using for what cannot be closed", "declare const money: shop.Money; { using held = money; }", "Symbol.dispose"],
];

const RIGHT: [what: string, code: string][] = [
  ["a handler that leaves parameters out", decorated(QUOTE, "static f() { return 1; }")],
  [
    "a generic record by name",
    decorated(
      '"shop.Prices::explain"',
      "static f(_: shop.Prices$Discount$copied<string>, pair: shop.Prices$Pair$copied<string, shop.Prices$Line$copied>) { return pair.first; }",
    ),
  ],
  ["a private handler", decorated(QUOTE, "private static f() { return 1n; }")],
  [
    "a target with spaces and names",
    'javaFunction(" shop.Prices :: quote ( String sku , @Nonnull int count ) ", (sku) => sku.length);',
  ],
  [
    "a declaration over several lines",
    "javaFunction(`public class shop.Prices {\n\tpublic static native Map<Size, List<Long>>\n totals(List<Line> lines) throws Exception;\n}`, (lines) => ({ SMALL: lines.length }));",
  ],
  [
    "a target that is computed",
    "declare const target: string; javaFunction(target, (a: Date) => a); class A { @javaFunction(target) static f() {} }",
  ],
  [
    "a receiver typed as any Java object",
    decorated('"shop.Prices::discounted"', "static f(self: JavaObject) { return self.discount; }"),
  ],
  [
    "live handles for all parameters",
    decorated(
      '"shop.Prices::addTo", { live: true, timeout: 5 }',
      "static f(a: java.util.List<string>, b: java.util.Collection<string>) {}",
    ),
  ],
  [
    "a peer with close, a method of its own and natives left out",
    cart("constructor(owner: string) {} close() {} other() {}"),
  ],
  ["a peer that returns itself", cart("add() { return this; }")],
  [
    "a @javaFunction inside a peer",
    cart('@javaFunction("shop.Cart::unimplemented") static unimplemented(self: shop.Cart) { return 1; }'),
  ],
  [
    "a class that was not declared",
    'const made = new (importClass("other.Thing"))(1); made.anything(); toJs(made).more; implement("other.Task", { run() {} }).run();',
  ],
  [
    "an implementation with state",
    'implement("java.lang.Comparable", { count: 0, compareTo(other) { return other.size; } });',
  ],
];

const LOOSE = `import { cast, implement, importClass, inBackground, javaClass, javaConverter, javaFunction, javaPackage, type JavaObject, toJs } from "tsjni";
import { findClass } from "tsjni/jni";
@javaClass("any.Class", { asPeer: true, methods: { f: { live: [0] } } })
export class A { @javaFunction("any.Class::f", { live: true }) static f(self: JavaObject) { using held = self; return [...self]; } }
export const twice: (value: number) => number = javaFunction("any.Class::g", (value: number) => value * 2);
class B extends importClass("any.Base") { run() { return super.run(); } }
const list = new (javaPackage("java").util.ArrayList)(new B(), findClass("any/Class"));
const size: Promise<number> = inBackground(list).size();
const copy: string[] = toJs(cast(list, "any.List"));
implement(["a.B", importClass("a.C")], { run() {} }).run();
implement("a.B", () => 1).run();
javaConverter("any.Money", { toJs: (money) => money.cents, toJava: (cents: bigint) => list.make(cents) });
`;

let folder = "";

beforeAll(async () => {
  const files = [...WRONG, ...RIGHT].map(([what, code]) => [`${what}.ts`, IMPORTS + code]);
  folder = project(Object.fromEntries(files));
  await generate(folder, [await compileShop()], ["shop"]);
});

describe.each(DIALECTS)("with %s, tsc", (_, options) => {
  let errors: Record<string, string> = {};
  beforeAll(() => {
    errors = errorsIn(folder, { ...options, skipLibCheck: true });
  });

  test.each(WRONG)("rejects %s", (what, _code, message) => {
    expect(errors[`${what}.ts`] ?? "no error").toContain(message);
  });

  test.each(RIGHT)("accepts %s", (what) => {
    expect(errors[`${what}.ts`]).toBeUndefined();
  });

  test("accepts any use of Java when no types are generated", () => {
    expect(errorsIn(project({ "loose.ts": LOOSE }), options)).toEqual({});
  });
});

test.each([
  ['class A { @javaFunction("") static f() {} }', ["shop.Prices::quote", "shop.Prices::show(String, int[])"]],
  ['javaFunction("", () => 1);', ["shop.Cart::add"]],
  ['@javaClass("") class A {}', ["shop.Cart", "shop.Prices"]],
  ['importClass("");', ["shop.Shelf$Cursor", "java.util.List"]],
])("an editor completes the string in %s", (code, offered) => {
  writeFileSync(join(folder, "typing.ts"), IMPORTS + code);
  expect(completionsIn(folder, "typing.ts")).toEqual(expect.arrayContaining(offered));
});
