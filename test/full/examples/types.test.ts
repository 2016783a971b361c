import { join } from "node:path";
import { ROOT } from "../../support/hosts";
import { execute } from "../../support/processes";

test("the examples pass a strict type check against the published declarations", async () => {
  const outcome = await execute(join(ROOT, "node_modules/.bin/tsc"), ["-p", "examples"], { cwd: ROOT });
  expect(outcome).toMatchObject({ stdout: "", status: 0 });
});
