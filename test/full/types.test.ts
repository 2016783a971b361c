import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { errorsIn, FIXTURES, generate, project } from "../types/project";

const HEAD = `import { importClass, toJs } from "tsjni";
import { exactly } from "./exact.js";
import type { com, java } from "./types/java.js";
`;

const USE_OF_JDK = `${HEAD.replace("com, ", "")}
const Collectors = importClass("java.util.stream.Collectors");
const path = importClass("java.nio.file.Path").of("a", "b");
const lines: java.util.Collection<string> = importClass("java.nio.file.Files").readAllLines(path);
exactly<string>()(lines.stream().filter((line) => line !== "").collect(Collectors.joining(",")));
exactly<Date>()(toJs(importClass("java.time.Instant").now().plus(importClass("java.time.Duration").ofDays(1))));
const pool = importClass("java.util.concurrent.Executors").newFixedThreadPool(2);
exactly<number>()(pool.submit(() => path.getNameCount()).get());
// @ts-expect-error: a path is no number.
path.resolve(1);
`;

const USE_OF_GUAVA = `${HEAD}
const names: java.util.List<string> = importClass("com.google.common.collect.ImmutableList").of("a", "b");
exactly<string>()(importClass("com.google.common.base.Joiner").on(",").join(names));
exactly<string | null>()(importClass("com.google.common.base.Strings").emptyToNull(null));
exactly<boolean>()(importClass("com.google.common.collect.Range").closed(1, 5).contains(3));
declare const table: com.google.common.collect.Table<string, number, bigint>;
exactly<bigint | null>()(table.get("a", 1));
// @ts-expect-error: the prefix is not nullable.
importClass("com.google.common.base.Strings").commonPrefix(null, "a");
`;

const CASES: [name: string, artifacts: string[], declared: string, use: string][] = [
  ["java.base", [], "java.util.concurrent.Phaser", USE_OF_JDK],
  ["com.google.common", ["com.google.guava:guava:33.8.0-jre"], "com.google.common.graph.Traverser", USE_OF_GUAVA],
];

describe.each(javaHosts)("on $name", ({ name: jdk, javaHome }) => {
  test.each(CASES)("types for all of %s pass strict tsc", async (name, artifacts, declared, use) => {
    const classpath = artifacts.length > 0 ? await mavenClasspath(artifacts) : [];
    const folder = project({ "use.ts": use });
    cpSync(join(FIXTURES, "program/exact.ts"), join(folder, "exact.ts"));

    const start = performance.now();
    await generate(folder, classpath, [name], javaHome);
    const written = performance.now();
    const errors = errorsIn(folder);
    const [writing, checking] = [written - start, performance.now() - written].map((ms) => (ms / 1000).toFixed(1));

    const text = readFileSync(join(folder, "types/java.d.ts"), "utf8");
    const size = `${text.match(/^declare class /gm)?.length} classes, ${(text.length / 1e6).toFixed(1)} MB`;
    process.stdout.write(`${name} on ${jdk}: ${size}, written in ${writing} s, checked in ${checking} s\n`);
    expect(errors).toEqual({});
    expect(text).toContain(`"${declared}": {`);
  });
});
