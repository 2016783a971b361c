import { readmeOf } from "../../examples/readme";
import { mainHosts } from "../../support/hosts";
import { outputOf } from "../../support/processes";

const OUTPUTS = {
  jdbc: "The second cup is refused with state 23505\ncup 450n\nteapot 1990n\n",
  lucene: "tea: Green tea, Black tea with bergamot\n+black -tea: Black coffee\nbergamott~: Black tea with bergamot\n",
};

describe.each(Object.entries(OUTPUTS))("the %s example", (example, expected) => {
  const readme = readmeOf(example);
  beforeAll(readme.build);

  test.each(mainHosts.filter((host) => host.node))("uses its library from Maven on $name", async (host) => {
    expect(await outputOf(readme.run(host))).toBe(expected);
  });
});
