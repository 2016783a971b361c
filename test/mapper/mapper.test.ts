import { testCases } from "../support/cases";
import { bothJacksons, FLAGS } from "./suite";

describe.each(["2", "3"])("with a mapper of Jackson %s", (JACKSON) => {
  testCases(__dirname, "mapper", { jars: bothJacksons, flags: FLAGS, env: { JACKSON } });
});
