import { javaHosts, nodeHosts } from "../support/hosts";
import { outputOf } from "../support/processes";
import { readmeOf } from "./readme";

async function linesOf(example: string, host = nodeHosts[0]) {
  const readme = readmeOf(example);
  await readme.build();
  return (await outputOf(readme.run(host))).trimEnd().split("\n");
}

test("a handler calls back into its receiver", async () => {
  expect(await linesOf("receiver", javaHosts[0])).toEqual([
    "deposit: 100000",
    "interest: 500",
    "fee: -300",
    "Balance: 100200",
    "Refused: no funds for the fee",
  ]);
});

test("a launch links suites from two packages", async () => {
  expect(await linesOf("suites")).toEqual(["/tea-pot-large: $19.90, in red, green and blue"]);
});

test("the builder switches Java's assertions on", async () => {
  expect(await linesOf("assertions")).toEqual(["-2 left", "java.lang.AssertionError: sold 5 of 3"]);
});

test("a tenant's script reaches nothing outside QuickJS, keeps to its limits, and harms no other's", async () => {
  expect(await linesOf("scripts", javaHosts[0])).toEqual([
    'shop: {"price":180,"calls":1}',
    'curious: ["undefined","undefined","undefined","undefined"]',
    expect.stringMatching(/^faulty: The script failed: TypeError: .*'name'/),
    expect.stringMatching(/^endless: .*time limit of 1000 ms/),
    expect.stringMatching(/^backtracking: .*time limit of 1000 ms/),
    "greedy: The script failed: InternalError: out of memory",
    expect.stringMatching(/^recursive: .*stack/),
    'shop: {"price":180,"calls":2}',
  ]);
});
