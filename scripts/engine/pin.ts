import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { DEFAULT_ENGINE } from "../../packages/cli/src/2-inputs/engine/engine";
import { convertToLibrary } from "../../packages/cli/src/2-inputs/engine/official/convert";
import type { Pin } from "../../packages/cli/src/2-inputs/engine/official/official";
import { runNpm, unpackPackage } from "../../packages/cli/src/2-inputs/npm/fetch-package";
import { digestOf } from "../../packages/core/src/01-base/digest";
import { TARGETS } from "../../packages/core/src/01-base/installation/target";
import { BUILD, progress, ROOT } from "../workspace";
import { audit } from "./audit";

const PINNED: string = join(ROOT, "packages/cli/src/2-inputs/engine/official/pinned.json");

/** Converts and audits a release of Node for each target, and makes it the default engine if all is well. */
export async function pinEngine(version: string | undefined): Promise<void> {
  if (!version || !new RegExp(`^${DEFAULT_ENGINE}\\.\\d+\\.\\d+$`).test(version))
    throw new Failure(`Name a release of Node ${DEFAULT_ENGINE}: npm run pin-engine -- ${DEFAULT_ENGINE}.15.1`);
  const targets: Record<string, Pin> = {};
  let abi = 0;
  for (const target of TARGETS) {
    const [spec, folder] = [`node-${target}@${version}`, mkdtempSync(join(BUILD, "pin-"))];
    try {
      progress(`Converting ${spec}`);
      const integrity = (await runNpm(["view", spec, "dist.integrity"], `look up ${spec}`)).trim();
      await unpackPackage(spec, integrity, folder, ["bin/node", "include/node/node_version.h"]);
      const header = readFileSync(join(folder, "include/node/node_version.h"), "utf8");
      abi = Number(/^#define NODE_MODULE_VERSION (\d+)/m.exec(header)?.[1]);
      const program = readFileSync(join(folder, "bin/node"));
      const library = convertToLibrary(program);
      writeFileSync(join(folder, "library"), library);
      progress(await audit(target, join(folder, "bin/node"), join(folder, "library")));
      targets[target] = { integrity, program: digestOf(program), library: digestOf(library) };
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  writeFileSync(PINNED, `${JSON.stringify({ version, abi, targets }, null, 2)}\n`);
  progress(`Node ${version} is pinned. Run CI on it.`);
}
