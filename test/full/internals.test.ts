import { join } from "node:path";
import { SWITCH } from "../../packages/core/src/04-runtime/internals/switch";
import { INTERNALS } from "../../packages/core/src/04-runtime/internals/table";
import { findingsOn, idsOf, outcomeWithout, PASSES } from "../internals/self-test";
import { jsonCases } from "../json/suite";
import { testCases } from "../support/cases";
import { javaHosts, mainHosts, nodeHosts } from "../support/hosts";

const env = { [SWITCH]: idsOf("fallback").join() };

describe("the conformance suite, with every fast path off and every fallback forced", () => {
  testCases(join(__dirname, "../conformance"), "conformance", { env, hosts: mainHosts });
});

describe("the same for values under json", () => jsonCases({ env, hosts: javaHosts.slice(-1) }));

describe("without one internal alone", () => {
  const candidates = [...javaHosts.toReversed(), ...nodeHosts];
  const findings = [];
  beforeAll(async () => {
    for (const host of candidates) findings.push(await findingsOn(host));
  });

  test("a library passes, and warns as the internal's row says", async () => {
    const [expected, got] = [{}, {}];
    for (const id of [...idsOf("fallback"), ...idsOf("warning")]) {
      // The others are for another system, or for a JVM that a Node program launches.
      const host = candidates.find((_, index) => findings[index][id] === "in use");
      if (!host) continue;
      expected[id] = { ...PASSES, warnings: INTERNALS[id].without === "warning" ? [id] : [] };
      got[id] = await outcomeWithout(host, [id]);
    }
    expect(Object.keys(got).length).toBeGreaterThan(50);
    expect(got).toMatchObject(expected);
  }, 900_000);
});
