// A mapper that Java hands over, as Spring's is, and the types that follow from one.
import { delimiter, join } from "node:path";
import { bothJacksons, FLAGS } from "../mapper/suite";
import { DIST, javaHosts } from "../support/hosts";
import { execute, outputOf, runJava, tsjni } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR, linkPackage, temporaryFolder } from "../support/projects";

let classpath: string[];
beforeAll(async () => {
  const jars = await bothJacksons();
  classpath = [await compileJava(join(__dirname, "../mapper/java"), jars), LOADER_JAR, ...jars];
});

const cardsThat = (change: string) => `import { javaFunction, suite } from "tsjni";
  export const cards = suite(javaFunction("fixture.Cards::keysOf", (card) => Object.keys(card).join()${change})).stateless();`;

test.each(javaHosts)("on $name, a builder's mapper serves workers, a reload and a later load", async (host) => {
  const folder = temporaryFolder({ "first.ts": cardsThat(""), "second.ts": cardsThat(".toUpperCase()") });
  const flags = ["--values", "json", "--no-check"];
  const libraryPath = await buildLibrary(join(folder, "first.ts"), "cards", [], undefined, flags);
  const rebuild = [
    process.execPath,
    join(DIST, "bin.cjs"),
    "build",
    join(folder, "second.ts"),
    "--name",
    "cards",
    "--out",
    libraryPath,
    ...flags,
  ];
  const args = ["-Dtsjni.workers=2", "-Dtsjni.reload", "-Dtsjni.log=error", "fixture.Cards", ...rebuild];
  const output = await outputOf(runJava(host, args, { classpath, libraryPath }));
  expect(output.trim().split("\n")).toEqual([
    "first: [TYPE,LAST_DIGITS]",
    "reloaded: [TYPE,LAST_DIGITS]",
    "replaced: [TYPE,LASTDIGITS,PIN]",
    "without: [LASTDIGITS,PIN]",
    expect.stringMatching(/loaded already, without a mapper.*TsJni.unload/),
  ]);
});

test.each(["2", "3"])("tsjni types declares what a mapper of Jackson %s writes", async (JACKSON) => {
  const cwd = temporaryFolder({
    "package.json": "{}",
    "index.ts": `import { javaFunction } from "tsjni";
      javaFunction("fixture.Shop::echo", (order) => {
        const [id, day, sku]: [number, string, string | undefined] = [order.order_id, order.due_day, order.skus.a];
        // @ts-expect-error
        order.orderId;
        for (const payment of order.payments) {
          if (payment.type !== "card") continue;
          payment.last_digits.trim();
          // @ts-expect-error
          payment.pin;
        }
        return order;
      });`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: "Preserve", target: "ES2022", types: [] },
    }),
  });
  linkPackage(cwd);
  await outputOf(
    tsjni(["types", "--classpath", classpath.join(delimiter), "--out", "types", ...FLAGS], { cwd, env: { JACKSON } }),
  );
  await outputOf(execute(process.execPath, [require.resolve("typescript/bin/tsc")], { cwd }));
});
