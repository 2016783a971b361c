import { expect, test } from "@jest/globals";
import { toJs } from "tsjni";
import { JavaPostage } from "./jvm";

test("completes Java's future with the carriers", async () => {
  expect(toJs(await JavaPostage.carriers("NL"))).toEqual(["bicycle", "van"]);
});
