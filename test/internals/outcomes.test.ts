import { INTERNAL_IDS } from "../../packages/core/src/04-runtime/internals/table";
import { hosts, mainHosts } from "../support/hosts";
import { findingsOn, idsOf, outcomeWithout, PASSES } from "./self-test";

test.each(hosts)("on $name, every probe finds its internal", async (host) => {
  const found = await findingsOn(host);
  expect(Object.keys(found)).toEqual(INTERNAL_IDS);
  expect(INTERNAL_IDS.filter((id) => found[id] === "missing")).toEqual([]);
});

describe.each(mainHosts)("on $name", (host) => {
  let inUse: (ids: string[]) => string[];
  beforeAll(async () => {
    const found = await findingsOn(host);
    inUse = (ids) => ids.filter((id) => found[id] === "in use");
  });

  test("the switch turns off each internal that has a fallback, and a library works with no warning", async () => {
    const ids = inUse(idsOf("fallback"));
    const found = await findingsOn(host, ids);
    expect(ids.filter((id) => found[id] === "in use")).toEqual([]);
    expect(await outcomeWithout(host, ids)).toMatchObject({ ...PASSES, warnings: [] });
  });

  test("a library works without all whose absence loses more than speed, and each warns once", async () => {
    const ids = inUse(idsOf("warning"));
    expect(await outcomeWithout(host, ids)).toMatchObject({ ...PASSES, warnings: [...ids].sort() });
  });

  test("the load is refused, with the cause, for each that it cannot do without", async () => {
    const ids = inUse(idsOf("refusal"));
    expect(ids.length).toBeGreaterThan(5);
    for (const id of ids)
      expect({ id, ...(await outcomeWithout(host, [id])) }).toMatchObject({
        id,
        ending: 1,
        output: expect.stringContaining(`[${id}]`),
      });
  });
});
