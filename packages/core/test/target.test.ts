import fc from "fast-check";
import { parseTarget } from "../src/03-signatures/target";
import { parseTypeExpression } from "../src/03-signatures/type-expression";

const SEEDED = { seed: 5, numRuns: 2000 };
const word = fc.stringMatching(/^[A-Z_$é名][\w$é名]{0,6}$/);
const qualified = fc.array(word, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("."));
const gap = fc.constantFrom("", " ", "\n  ");
const parameter = fc
  .record({
    type: fc.oneof(qualified, fc.constantFrom("int", "long", "boolean")),
    generics: fc.constantFrom("", "<T>", "<A, List<? extends B[]>>"),
    suffix: fc.constantFrom("", "[]", " [ ][]", "..."),
    prefix: fc.constantFrom("", "final ", "@Nullable "),
    name: fc.oneof(fc.constant(""), word),
    gap,
  })
  .map(({ type, generics, suffix, prefix, name, gap }) => ({
    text: `${gap}${prefix}${type}${generics}${suffix} ${name}`,
    erased: type + suffix.replace("...", "[]").replaceAll(" ", ""),
  }));
const method = fc.record({ className: qualified, name: word, given: fc.array(parameter, { maxLength: 4 }), gap });

test("reads a parameter list however it is spaced, named or parameterised", () => {
  const property = fc.property(method, ({ className, name, given, gap }) => {
    const list = given.map(({ text }) => text).join(",");
    const expected = { className, name, parameters: given.map(({ erased }) => erased) };
    expect(parseTarget(`${gap}${className}::${name}${gap}(${list})`)).toEqual(expected);
    const declaration = `public class ${className}${gap}{${gap}static native <T> List<T>[] ${name}(${list}) throws E;${gap}}`;
    expect(parseTarget(declaration)).toEqual({ ...expected, result: "List[]", isStatic: true });
  });
  fc.assert(property, SEEDED);
});

test("keeps a descriptor as it is", () => {
  const field = fc
    .tuple(
      fc.nat(2),
      fc.oneof(
        fc.constantFrom(..."ZBCSIJFD"),
        qualified.map((name) => `L${name.replaceAll(".", "/")};`),
      ),
    )
    .map(([dimensions, element]) => "[".repeat(dimensions) + element);
  const property = fc.property(qualified, word, fc.array(field), field, (className, name, parameters, result) => {
    const descriptor = `(${parameters.join("")})${result}`;
    expect(parseTarget(`${className}::${name}${descriptor}`)).toEqual({ className, name, descriptor });
  });
  fc.assert(property, SEEDED);
});

const pieces = [
  "::",
  "(",
  ")",
  "<",
  ">",
  "[",
  "]",
  "{",
  "}",
  ",",
  ";",
  ".",
  "...",
  " ",
  "class ",
  "native ",
  "a",
  "I",
  "V",
  "?",
  "\0",
];
const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));

test.each([
  ["a target", parseTarget, /Write "pkg.Class::method"/],
  ["a type", parseTypeExpression, /is no Java type/],
])("takes any text as %s with a name, or says how to write one", (_, parse, advice) => {
  const property = fc.property(noise, (text) => {
    let name: string;
    try {
      name = parse(text).name;
    } catch (error) {
      expect(error.message).toMatch(advice);
      return;
    }
    expect(name).toMatch(/^[^<>[]+$/);
  });
  fc.assert(property, { ...SEEDED, numRuns: 10_000 });
});
