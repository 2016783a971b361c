import { readmeOf } from "../../examples/readme";
import { javaHosts } from "../../support/hosts";
import { outputOf } from "../../support/processes";

const readme = readmeOf("kotlin");
beforeAll(readme.build);

test.each(javaHosts)("Kotlin calls a top-level, a static and a member external fun on $name", async (host) => {
  expect(await outputOf(readme.run(host))).toBe("[Kotlin, isn't, Java, is, it]\n[one, few, many]\n[gestern, heute]\n");
});
