import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts, mainHosts, ROOT } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { execute, outputOf, runJava, tsjni } from "../support/processes";
import { buildLibrary, temporaryFolder } from "../support/projects";
import { compileStrictly } from "./strict-java";

const FIXTURE = join(__dirname, "fixtures/values");
const OWN_JAVA = join(FIXTURE, "java");
const LIBRARY = String.raw`va"l\u0022ues`;

async function generate(...options: string[]) {
  const out = temporaryFolder();
  const run = tsjni(["generate", "index.ts", "--name", LIBRARY, "--out", out, ...options], { cwd: FIXTURE });
  await outputOf(run);
  const source = (name: string) => readFileSync(join(out, `fixture/${name}.java`), "utf8");
  return { out, source, stderr: (await run).stderr };
}

let generated: Awaited<ReturnType<typeof generate>>;
let classes: string;
let libraryPath: string;
beforeAll(async () => {
  generated = await generate();
  classes = await compileStrictly([generated.out, OWN_JAVA], { home: javaHosts[0].javaHome });
  libraryPath = await buildLibrary(join(FIXTURE, "index.ts"), LIBRARY, [classes]);
});

describe.each(mainHosts)("under $name", (host) => {
  let lines: string[];
  beforeAll(async () => {
    lines = (await outputOf(runJava(host, ["fixture.Main"], { classpath: [classes], libraryPath }))).split("\n");
  });

  test.each([
    [
      "carries each primitive",
      "scalars: [boolean true, number 1, number 2, number 3, bigint 4, number 0.5, number 1.5, string c, string s]",
    ],
    ["boxes what can be null", "boxes: [4, null, [null]]"],
    ["carries arrays and dictionaries", "arrays: [[1.0, 2.0, 3.0, 4.0, 5.0, 6.0], {four=4}]"],
    ["carries nested collections", "collections: [{1=[a]}]"],
    ["carries what can only go to Java", "results: [[-1], 3, too far]"],
    ["carries a Date as an Instant", "instant: [1970-01-02T00:00:00Z]"],
    [
      "carries the types that AsJava chooses",
      "chosen: [10000000000000000000000, Optional[00000000-0000-0000-0000-000000000001], Optional.empty]",
    ],
    ["shares a buffer and calls a live lambda", "live: [7, live!]"],
    ["carries promises both ways", "futures: [[5], null]"],
    ["carries async iterables both ways", "publishers: [10]"],
    ["gives Java a function", "callback: [~3kg]"],
    ["takes inferred literals for a string", "inferred: [5]"],
    ["carries generated records and the user's own", "records: [Price[amount=1.50, note=null], Point[x=2, y=1]]"],
    ["carries a recursive generic record", "recursive: [[Price[amount=1.5, note=note]]]"],
    [
      "converts a type variable by its bound",
      "generic: [Page[items=[a, b], cursor=PageCursor[last=b, index=2]], Summary[id=o1]]",
    ],
    ["carries a union, and one of its members alone", "sealed: [Group[shapes=[Circle[radius=2.0], Empty[]]], circle]"],
    ["carries a generic union", "generic sealed: [Ok[value=low], Failed[reason=x], 2]"],
    ["keeps the constants of an enum in source order", "enums: [[high, medium, low], [small, large], red matt 1]"],
    ["applies the defaults of arguments that are left out", "optional: [count 111, the same peer]"],
    ["carries peers, with inherited and overloaded methods", "peers: [count 116, Counter, s, 7]"],
    ["throws generated exceptions", "exceptions: [fixture.OverflowException: 1001 is too much: undefined]"],
    ["disposes of a peer on close", "close: [2, This fixture.Counter is closed.]"],
    ["makes a generic peer", "generic peer: [3, new]"],
    ["calls methods whose names Java has taken", "methods: [1, notified, instance, static, static close]"],
    [
      "keeps the names of properties that Java cannot spell",
      'components: [{"class":"c","first-name":"in-progress","hashCode":1,"items$":2}, c]',
    ],
    [
      "keeps literals that Java cannot spell",
      'constants: [unchanged, [["in-progress","default","1st","","s<fc><df>","a$","$u0041","<d83d><de00>"],[]]]',
    ],
    [
      "keeps tags that Java cannot spell",
      String.raw`variants: [[[],[{"kind":"event","for":"x"},{"kind":"string"},{"kind":"say \"hi\"\n"}]]]`,
    ],
    ["lets a record have the name of a JDK class", "shadows: [System[list=List[names=[n]]]]"],
    ["calls each form of javaFunction", "functions: [Hello, Ada!, 3, 11, HI, 42]"],
  ])("%s", (_, line) => {
    expect(lines.find((each) => each.startsWith(line.slice(0, line.indexOf(":") + 1)))).toBe(line);
  });
});

test("the fixture passes tsc, so plain values can be assigned to Int and AsJava", async () => {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(await outputOf(execute(process.execPath, [tsc, "-p", FIXTURE]))).toBe("");
});

test("writes Javadoc in which the user's text stays text", () => {
  expect(generated.source("Names")).toMatchSnapshot();
});

test("leaves out what Java has already, and what is imported only as a type", () => {
  const present = ["Own", "Point", "Unloaded", "Box"].filter((name) =>
    existsSync(join(generated.out, `fixture/${name}.java`)),
  );
  expect(present).toEqual(["Box"]);
});

test("warns of an accessor, which Java does not get", () => {
  expect(generated.stderr).toMatch(/^warning: peers\.ts:\d+: doubled is no method, so Java does not get it\..*\n$/);
});

test.each([
  ["jspecify", "org.jspecify:jspecify:1.0.0", "java.util.List<byte @Nullable []> orNull(byte @Nullable [] bytes)"],
  [
    "jetbrains",
    "org.jetbrains:annotations:26.0.2",
    "java.util.@NotNull List<byte @Nullable []> orNull(byte @Nullable [] bytes)",
  ],
])("marks what can be null for %s, without a warning from any javac", async (kind, artifact, declaration) => {
  const [{ out, source }, classpath] = await Promise.all([generate("--annotations", kind), mavenClasspath([artifact])]);
  for (const { javaHome } of javaHosts) await compileStrictly([out, OWN_JAVA], { home: javaHome, classpath });
  expect(source("Values")).toContain(declaration);
});
