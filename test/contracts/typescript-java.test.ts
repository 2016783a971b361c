import { javaHosts } from "../support/hosts";
import { declarationsIn } from "./java-classes";
import { BRIDGE, CORE, LOADER, membersIn, namesIn, sourcesIn } from "./sources";

const KNOWN = "../../packages/core/src/06-jni/known";
const internalNameOf = (name: string) => name.replace(/^\./, "dev.tsjni.bridge.").replaceAll(".", "/");

/** Loads all of core, and notes each Java member that a module declares on the way. */
function knownMembers() {
  const members: { owner: string; text: string }[] = [];
  const actual = jest.requireActual(KNOWN);
  const note = (kind, owner, name, descriptor) => {
    const text = `${kind} ${internalNameOf(owner)}.${name} ${actual.fullDescriptorOf(descriptor)}`;
    members.push({ owner: internalNameOf(owner), text });
  };
  jest.doMock(KNOWN, () => ({
    ...actual,
    knownStatic: (...values) => note("STATIC_METHOD", ...values),
    knownRelay: (...values) => note("STATIC_METHOD", ...values),
    knownMethod: (...values) => note("METHOD", ...values),
    knownConstructor: (owner, descriptor) => note("METHOD", owner, "<init>", descriptor),
  }));
  for (const entry of ["index", "jni", "15-host/start/java-host", "15-host/start/pool-worker"])
    require(`${CORE}/${entry}`);
  return members;
}

const members = knownMembers();
const [core, bridge, loader] = [CORE, BRIDGE, LOADER].map((folder) => sourcesIn(folder));
const named = namesIn(core, /\b(?:knownClass|knownType|ofKnown|isA|holds|internalCallback)\(\s*"([\w.$]+)"/g).map(
  internalNameOf,
);
const constantCase = (name: string) => name.replace(/[A-Z]/g, "_$&").toUpperCase();

test("core declares each Java member that it calls as it loads, where this file sees it", () => {
  const declaredLater = /^ +(?!\/?\*).*\bknown(Static|Relay|Method|Constructor)\(/gm;
  // These two make one for each element of a list.
  expect(core.match(declaredLater).filter((line) => !/ROLES\.map|^ {4}knownStatic\($/.test(line))).toEqual([]);
  expect(members.length).toBeGreaterThan(120);
});

describe.each(javaHosts)("on $name", ({ javaHome }) => {
  let declared: Map<string, string | undefined>;
  const constantsOf = (owner: string) =>
    Object.fromEntries(
      [...declared]
        .filter(([text, value]) => value !== undefined && text.includes(`/${owner}.`))
        .map(([text, value]) => [/\.(\w+) /.exec(text)[1], JSON.parse(value)]),
    );
  const methodsOf = (owner: string, kind: string) =>
    namesIn([...declared.keys()].join("\n"), new RegExp(`^${kind} .*/${owner}\\.(\\w+) `, "gm"));

  beforeAll(async () => {
    const owners = [...members.map(({ owner }) => owner), ...named, "java/nio/Buffer"];
    declared = await declarationsIn(
      javaHome,
      owners.filter((owner) => owner.startsWith("java/")),
    );
  });

  test("the bridge and the JDK have each method that TypeScript calls", () => {
    const isInherited = (text: string) => declared.has(text.replace("java/nio/ByteBuffer.", "java/nio/Buffer."));
    const texts = [
      ...members.map(({ text }) => text),
      "STATIC_METHOD dev/tsjni/bridge/Bridge.find (Ljava/lang/String;)Ljava/lang/Class;",
    ];
    expect(texts.filter((text) => !declared.has(text) && !isInherited(text))).toEqual([]);
  });

  test("they have each class that TypeScript, the bridge or the loader names in a string", () => {
    const inJava = namesIn(bridge + loader, /(?<!@Name\()"(dev\.tsjni\.(?:\w+\.)*[A-Z]\w+)"/g).map(internalNameOf);
    expect([...named, ...inJava].filter((name) => !declared.has(`CLASS ${name}`))).toEqual([]);
  });

  test("the bridge and the loader have the methods that each calls in the other by reflection", () => {
    const names = namesIn(bridge + loader, /\b(?:boot|tsJni|libraries)\.get(?:Declared)?Method\("(\w+)"\)/g);
    const owners = ["BridgeLoader", "TsJni", "Libraries"];
    expect(owners.flatMap((owner) => methodsOf(owner, "STATIC_METHOD"))).toEqual(expect.arrayContaining(names));
  });

  test("TypeScript has a handler for each native of Host, and no other", () => {
    const { handlersOf } = require(`${CORE}/15-host/loading/host-natives`);
    expect(Object.keys(handlersOf(true)).sort()).toEqual(methodsOf("Host", "NATIVE"));
  });

  test("both have the same tags and limits of a packet", () => {
    const { Tag } = require(`${CORE}/08-values/packet-tags`);
    const { Limits } = require(`${CORE}/08-values/packet-limits`);
    const asInJava = (numbers) =>
      Object.fromEntries(Object.entries(numbers).map(([name, value]) => [constantCase(name), value]));
    const { BYTES: _onlyInJava, ...limits } = constantsOf("Limits");
    expect(asInJava(Tag)).toEqual(constantsOf("Tag"));
    expect(asInJava(Limits)).toEqual(limits);
  });

  test("both have the same marks for a missing offset, an entry's frame, a class's lifetime and the test switch", () => {
    expect({
      offset: require(`${CORE}/08-values/time/moment-shape`).NO_OFFSET,
      entry: require(`${CORE}/05-stack/frames`).ENTRY_FILE,
      lifetimes: Object.entries(require(`${CORE}/07-reflection/java-type`).Lifetime).map(([name, value]) => [
        constantCase(name),
        value,
      ]),
      variable: require(`${CORE}/04-runtime/internals/switch`).SWITCH,
    }).toEqual({
      offset: constantsOf("Moment").NO_OFFSET,
      entry: constantsOf("ScriptSample").ENTRY_FILE,
      lifetimes: Object.entries(constantsOf("Loaders")),
      variable: constantsOf("TestSwitch").VARIABLE,
    });
  });
});

test("the bridge answers each request of the loader's", () => {
  const control = sourcesIn(BRIDGE, /Control\.java$/);
  expect(namesIn(control, /case "(\w+)"/g)).toEqual(namesIn(loader, /\brequest\("(\w+)"\)/g));
});

test("Java writes the settings that TypeScript has", () => {
  const written = namesIn(sourcesIn(BRIDGE, /Options\.java$/), /(?<!shared)\.put\(\s*"(\w+)"/g);
  expect(written).toEqual(["changed", ...membersIn(core, /^(Settings|LoadOptions)$/)].sort());
});

test("Java describes members and shapes with the properties that TypeScript reads", () => {
  const written = (pattern) => namesIn(sourcesIn(BRIDGE, pattern), /\.put\("(\w+)"/g);
  expect(written(/Description\.java$/)).toEqual([...membersIn(core, /^Entry$/), "members"].sort());
  // The number and the class come beside the JSON, and the last two are those of an input.
  const inJson = membersIn(core, /^Description$/).filter((name) => !["id", "type"].includes(name));
  expect(written(/values.*(Shape|Codec)\.java$/)).toEqual([...inJson, "part", "isOptional"].sort());
});

test("the MBean has each count of the statistics", () => {
  expect(namesIn(bridge, /return count\("(\w+)"\)/g)).toEqual(membersIn(core, /^(Counts|Statistics)$/));
});

test.each([
  ["selections of members", /type Selection = (.*);/, /Description\.java$/, /case "(\w+)"/g, ["declared"]],
  [
    "forms of contents",
    /type Contents = \[form: (.*?),/,
    /Contents\.java$/,
    /(?:\[\] \{|add\(|List\.of\()"(\w+)"/g,
    [],
  ],
  ["requests to a stream", /type Request = ("read".*);/, /streams.*\.java$/, /\("(\w+)"/g, []],
])("both have the same words for the %s", (_, union, files, pattern, byDefault) => {
  const inJava = [...namesIn(sourcesIn(BRIDGE, files), pattern), ...byDefault].sort();
  expect(inJava).toEqual(namesIn(union.exec(core)[1], /"(\w+)"/g));
});
