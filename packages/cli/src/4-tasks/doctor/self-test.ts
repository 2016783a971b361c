import { release } from "node:os";
import { VERSION } from "../../../../core/src/02-installation/version";
import { Failure } from "../../1-base/failure";
import { thisTarget } from "../../1-base/targets";
import type { Trial } from "./trial";

const REPORT: string = "  Please report all of this output to tsjni's maintainers.";

/** Shows that the native parts work on this very system. The last line of SelfTest.java counts its steps. */
export async function runSelfTest(trial: Trial): Promise<string> {
  const subject = `tsjni ${VERSION} on ${thisTarget()} ${release()}`;
  try {
    const results: string[] = [];
    for (const host of trial.hosts) results.push(`${(await trial.run(host, [])).at(-1)} in ${host.name}`);
    return `${subject}: ${results.join(", and ")}`;
  } catch (cause) {
    throw new Failure(`${subject}\n${(cause as Error).message}\n${REPORT}`, { cause });
  }
}
