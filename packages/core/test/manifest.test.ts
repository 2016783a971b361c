import { resolve } from "node:path";
import fc from "fast-check";
import { manifestOf, parseManifest } from "../src/02-installation/manifest";

const SEEDED = { seed: 6, numRuns: 2000 };
const valid = fc.record({
  format: fc.constant(1),
  name: fc.string({ unit: "binary" }),
  builtWith: fc.string(),
  entry: fc.option(fc.stringMatching(/^(\w+\/){0,2}\w+\.mjs$/)),
});

test("opens a manifest of format 1, as released", () => {
  const stored = '{\n  "format": 1,\n  "name": "greeter",\n  "builtWith": "0.1.0",\n  "entry": "index.mjs"\n}\n';
  expect(parseManifest(stored, "m")).toEqual({ format: 1, name: "greeter", builtWith: "0.1.0", entry: "index.mjs" });
});

test("writes format 2 only for json values, which a reader of format 1 would take for exact ones", () => {
  const content = { name: "a", builtWith: "0.1.0", entry: null };
  const [exact, json] = (["exact", "json"] as const).map((values) =>
    parseManifest(JSON.stringify(manifestOf({ ...content, values })), "m"),
  );
  expect([exact, json]).toEqual([
    { format: 1, ...content },
    { format: 2, ...content, values: "json" },
  ]);
  expect(() => parseManifest(JSON.stringify({ ...json, values: "yaml" }), "m")).toThrow(/m is damaged/);
});

test("reads every field back, past a byte-order mark and fields that it does not know", () => {
  const property = fc.property(valid, fc.jsonValue(), (manifest, later) => {
    expect(parseManifest(`\uFEFF${JSON.stringify({ later, ...manifest })}`, "m")).toEqual(manifest);
  });
  fc.assert(property, SEEDED);
});

test("calls a manifest that is cut short damaged", () => {
  const property = fc.property(valid, fc.nat(), (manifest, cut) => {
    const text = JSON.stringify(manifest);
    expect(() => parseManifest(text.slice(0, cut % text.length), "m")).toThrow(/^m is damaged.*tsjni build/);
  });
  fc.assert(property, SEEDED);
});

test("gives an entry inside the library, or an error with a remedy, whatever a field holds", () => {
  const path = fc.array(fc.constantFrom("..", ".", "/", "a", "\0")).map((parts) => parts.join(""));
  const field = fc.constantFrom("format", "name", "builtWith", "entry");
  const property = fc.property(valid, field, fc.oneof(path, fc.jsonValue()), (manifest, key, value) => {
    let entry: string | null;
    try {
      ({ entry } = parseManifest(JSON.stringify({ ...manifest, [key]: value }), "m"));
    } catch (error) {
      expect(error.message).toMatch(/^m .*(tsjni build|one version of tsjni)/);
      return;
    }
    expect(resolve("/library", entry ?? "none")).toMatch(/^\/library\/./);
  });
  fc.assert(property, SEEDED);
});

test("says what to do about a later format", () => {
  expect(() => parseManifest('{"format": 4}', "m")).toThrow(/has format 4.*Load the newest library first/);
});
