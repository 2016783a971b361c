import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { OFFICIAL } from "../../packages/cli/src/2-inputs/engine/official/official";
import { fetchNode } from "../../scripts/nodes";
import { emulated, javaHosts } from "../support/hosts";
import { execute, outputOf, runJava } from "../support/processes";
import { buildLibrary, buildScript, compileJava, compileLibrary, temporaryFolder } from "../support/projects";
import { WORK } from "./work";

let [classpath, libraryPath, stock] = [[], "", ""];
const runStock = async (seeds: number) =>
  outputOf(execute(emulated?.node ?? join(await fetchNode(26), "bin/node"), [stock, String(seeds)]));
const runConverted = (host, seeds: number, others = temporaryFolder()) =>
  runJava(host, ["Work", String(seeds), others, ...Object.keys(WORK)], { classpath, libraryPath });

beforeAll(async () => {
  classpath = [await compileJava(join(__dirname, "java"))];
  libraryPath = await buildLibrary(join(__dirname, "handlers.ts"), "work", classpath);
  stock = buildScript(join(__dirname, "stock.ts"));
});

test.each(javaHosts)("on $name, the converted Node gives many threads what the stock one gives", async (host) => {
  const seeds = emulated ? 12 : 32;
  const [expected, found] = await Promise.all([runStock(seeds), runConverted(host, seeds)]);
  expect(expected).toMatch(
    new RegExp(
      `^v${OFFICIAL.targets[emulated?.target ?? "linux-x64"].version}\n.*ERR_CRYPTO_INVALID_KEYLEN.*out of bounds`,
      "s",
    ),
  );
  expect(found).toMatchObject({ status: 0, stdout: expected, stderr: "" });
});

test("it loads after other libraries have used up static TLS, and have thrown C++ exceptions", async () => {
  const [built, others] = [temporaryFolder(), temporaryFolder()];
  // Largest first, and so many of each that the last ones must fail.
  for (const [rank, size] of [256, 8].entries()) {
    const library = await compileLibrary(join(__dirname, "greedy.cc"), join(built, `${size}.so`), [], `-DSIZE=${size}`);
    for (let copy = 10; copy < 60; copy++) copyFileSync(library, join(others, `${rank}-${copy}.so`));
  }
  const [expected, found] = await Promise.all([runStock(2), runConverted(javaHosts[0], 2, others)]);
  expect(found.stderr).toContain("1-59.so: cannot allocate memory in static TLS block");
  expect(found).toMatchObject({ status: 0, stdout: expected });
});
