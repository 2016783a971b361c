import { join } from "node:path";
import { Stop } from "../../packages/core/src/06-jni/addon/bindings";
import { Access } from "../../packages/core/src/06-jni/addon/calls";
import { Make, Mode } from "../../packages/core/src/06-jni/addon/wire";
import { Entrance, Flag } from "../../packages/core/src/11-inbound/context/call-context";
import { MOST_DIRECT_ARGUMENTS } from "../../packages/core/src/13-outbound/calls/direct";
import { NATIVE } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { CORE, membersIn, NATIVE_SOURCES, namesIn, sourcesIn } from "./sources";

const [core, native] = [CORE, NATIVE_SOURCES].map((folder) => sourcesIn(folder));

/** As TypeScript would have it: without the `k`, and with every value spelt out. */
function enumOf(name: string) {
  const [, body] = new RegExp(`enum (?:class )?${name}\\b[^{;]*\\{([^}]*)\\}`).exec(native);
  const entries = [...body.replace(/\/\/.*/g, "").matchAll(/\bk(\w)(\w*)(?: = (-?\d+|'.'))?/g)];
  return Object.fromEntries(
    entries.map(([, first, rest, value = undefined], index) => [
      first.toLowerCase() + rest,
      value?.startsWith("'") ? value[1] : Number(value ?? index),
    ]),
  );
}

test.each([
  ["Access", Access],
  ["Make", Make],
  ["Mode", Mode],
  ["Stop", Stop],
  ["EntranceFlag", Flag],
])("C++ has the same %s", (name, values) => {
  expect(enumOf(name)).toEqual(values);
});

test("C++ takes as many arguments in a direct call", () => {
  expect(namesIn(native, /kMostDirectParameters = (\d+)/g)).toEqual([String(MOST_DIRECT_ARGUMENTS)]);
});

test("C++ has the same fields in the memory that it shares with a handler's entry, in the same order", () => {
  const fields = [.../struct Entrance \{([^}]*)\}/.exec(native)[1].matchAll(/double (\w+)/g)];
  expect(Object.fromEntries(fields.map(([, name], index) => [name, index]))).toEqual(Entrance);
});

test("C++ gives Node the same flags to keep to an anchored path", () => {
  expect(namesIn(/kKeepPaths ?[={][^;]*/.exec(native)[0], /"(.*?)"/g)).toEqual(
    namesIn(/KEEP_PATHS[^;]*/.exec(core)[0], /"(.*?)"/g),
  );
});

test("C++ reads the properties of a plan that TypeScript declares", () => {
  expect(namesIn(native, /\bplan\.Get\("(\w+)"\)/g)).toEqual(membersIn(core, /^NativePlan$/));
});

test("a call and its time limit have the properties that C++ reads in an interrupt", () => {
  const read = namesIn(sourcesIn(NATIVE_SOURCES, /running_call\./), /\b(?:object|number)\(\w+, "(\w+)"\)/g);
  expect(membersIn(core, /^(Call|TimeLimit)$/)).toEqual(expect.arrayContaining(read));
});

test("the addon has the functions, takes the hooks and gives the counts that its typing declares", async () => {
  const script = `const module = { exports: {} };
    process.dlopen(module, process.argv[1]);
    const hooks = new Set();
    const given = { handleKey: Symbol(), runtimeScript: "" };
    const addon = module.exports.install(process.argv[2], new Proxy({}, { get: (_, name) => hooks.add(name) && (given[name] ?? (() => {})) }));
    const sorted = (names) => [...names].sort();
    console.log(JSON.stringify({ functions: sorted(Object.keys(addon)), hooks: sorted(hooks), counts: sorted(Object.keys(addon.counts())) }));`;
  const files = ["tsjni.node", `v8-${Number.parseInt(process.versions.node, 10)}.so`].map((name) => join(NATIVE, name));
  expect(JSON.parse(await outputOf(execute(process.execPath, ["-e", script, ...files])))).toEqual({
    functions: membersIn(sourcesIn(join(CORE, "06-jni/addon")), /^Native(?!Plan)/),
    hooks: membersIn(core, /^Hooks$/),
    counts: membersIn(core, /^Counts$/),
  });
});
