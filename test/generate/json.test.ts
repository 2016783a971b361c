import { readFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts } from "../support/hosts";
import { outputOf, runJava, tsjni } from "../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";

const IMPORT = 'import { type AsJava, type Long, javaClass, javaFunction } from "tsjni";';
const generate = (cwd: string, ...flags: string[]) =>
  tsjni(["generate", "index.ts", "--name", "lib", "--out", "java", ...flags], { cwd });

test("under json, Java is generated for the types that a page has, and its values arrive as those", async () => {
  const cwd = temporaryFolder({
    "package.json": JSON.stringify({ tsjni: { values: "json" } }),
    "index.ts": `${IMPORT}
      interface Order { id: Long; due: AsJava<string, "java.time.LocalDate">; extras: Record<string, unknown>; total: bigint }
      @javaClass("p.Orders", { methods: { exactly: { values: "exact" } } })
      export class Orders {
        static show(order: Order): string { return JSON.stringify({ ...order, total: String(order.total) }); }
        static exactly(id: bigint, tags: Set<string>): string { return typeof id + tags.size; }
      }
      javaFunction("p.Orders::next(long)", (id: number) => id + 1);`,
    "java/Main.java": `import java.util.*;
      public class Main {
        public static void main(String[] arguments) {
          var order = new p.Order(1L, java.time.LocalDate.EPOCH, Map.of("a", List.of(2L)), java.math.BigInteger.TEN);
          System.out.print(p.Orders.show(order) + p.Orders.exactly(1L, Set.of("a")) + p.Orders.next(1L));
        }
      }`,
  });
  await outputOf(generate(cwd));
  expect(readFileSync(join(cwd, "java/p/Orders.java"), "utf8")).toContain("exactly(long id, Set<String> tags)");
  const classpath = [await compileJava(join(cwd, "java"))];
  const libraryPath = await buildLibrary(join(cwd, "index.ts"), "lib", classpath);
  expect(await outputOf(runJava(javaHosts[0], ["Main"], { classpath, libraryPath }))).toBe(
    '{"id":1,"due":"1970-01-01","extras":{"a":[2]},"total":"10"}bigint12.0',
  );
});

test("a type that would arrive as another under the setting is an error with the fix", async () => {
  const cwd = temporaryFolder({
    "index.ts": `${IMPORT}
      interface Both { id: bigint }
      javaFunction("p.A::date", (value: Date) => {});
      javaFunction("p.A::set", (value: Set<string>) => {});
      javaFunction("p.A::map", (value: Map<string, string>) => {});
      javaFunction("p.A::day", (value: AsJava<string, "java.time.LocalDate">) => {}, { values: "exact" });
      javaFunction("p.A::first", (value: Both) => {});
      javaFunction("p.A::second", (value: Both) => {}, { values: "exact" });`,
  });
  const { status, stderr } = await generate(cwd, "--values", "json");
  expect(status).toBe(1);
  expect(stderr.split("\n").filter((line) => line.startsWith("  "))).toEqual([
    '  Use AsJava<string, "java.time.Instant">.',
    '  Use AsJava<readonly T[], "java.util.Set<T>">, or an array.',
    "  Use Record<string, T>.",
    '  Set "values": "json".',
    "  Give all its bindings one setting.",
  ]);
  expect((await generate(cwd, "--values", "jsno")).stderr).toContain('--values must be exact or json, but is "jsno".');
});
