// Runs before tsc, in its process, and tells `tsjni check` what that has read.
import { writeFileSync } from "node:fs";
import { recordReads } from "./1-base/earlier-runs/reads";

const { reads } = recordReads();
process.on("exit", () => writeFileSync(process.env.TSJNI_READS as string, JSON.stringify(reads)));
