import { readmeOf } from "../../examples/readme";
import { javaHosts } from "../../support/hosts";
import { outputOf } from "../../support/processes";

const readme = readmeOf("kotlin");
beforeAll(readme.build);

test.each(javaHosts)(
  "on $name, Kotlin calls each sort of external fun, and its coroutines await, collect and cancel",
  async (host) => {
    expect((await outputOf(readme.run(host))).trim().split("\n")).toEqual([
      "[Kotlin, isn't, Java, is, it]",
      "[one, few, many]",
      "[gestern, heute]",
      "t-e-a",
      "spell was cancelled",
      "[1.000, 999]",
      "countdown was cancelled",
    ]);
  },
);
