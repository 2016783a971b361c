import { join } from "node:path";
import { ENGINE_22 } from "../../packages/cli/src/2-inputs/engine/engine";
import { fetchPackage } from "../../packages/cli/src/2-inputs/npm/fetch-package";
import { fingerprintOf } from "../support/fingerprint";
import { javaHosts, NATIVE } from "../support/hosts";
import { outputOf, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { compilePrices, HANDLERS, PRINTED } from "./prices";
import { project } from "./project";

let built: ReturnType<typeof project>;
let prefix: string;
beforeAll(async () => {
  built = project(await compilePrices(), { "src/index.ts": HANDLERS });
  prefix = await fetchPackage(ENGINE_22.spec, ENGINE_22.integrity);
});

/** An empty cache makes every run compile. */
function buildWith(engine: string, env = {}) {
  const args = ["build", "src/index.ts", "--name", "shop", "--engine", engine];
  return tsjni(args, { cwd: built.root, env: { TSJNI_CACHE: temporaryFolder(), ...env } });
}

test("--engine compiles the embedding against that libnode, and runs on it", async () => {
  await outputOf(buildWith(prefix));
  expect(fingerprintOf(join(built.out, "tsjni-runtime/embed.so"))).not.toEqual(
    fingerprintOf(join(NATIVE, "embed-22.so")),
  );
  for (const host of javaHosts) expect(await outputOf(built.run(["com.shop.Prices"], {}, host))).toBe(PRINTED);
});

test("--engine names the compiler that it lacks", async () => {
  const { status, stderr } = await buildWith(prefix, { CXX: "no-such-c++" });
  expect(status).toBe(1);
  expect(stderr).toContain("no-such-c++ is not on the PATH. Install a C++20 compiler, or set CXX.");
});

test("--engine says where it looked in a folder without a libnode", async () => {
  const empty = temporaryFolder();
  const { status, stderr } = await buildWith(empty);
  expect(status).toBe(1);
  expect(stderr).toContain(`No Node.js headers (node_version.h) under ${empty}. Looked in:`);
});
