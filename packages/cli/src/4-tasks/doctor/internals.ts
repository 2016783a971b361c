import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Finding } from "../../../../core/src/04-runtime/internals/findings";
import { describeLack, REPORT_VARIABLE } from "../../../../core/src/04-runtime/internals/report";
import { INTERNAL_IDS, INTERNALS, type InternalId } from "../../../../core/src/04-runtime/internals/table";
import { Failure } from "../../1-base/failure";
import type { Trial } from "./trial";

type Findings = Record<InternalId, Finding>;

function columnsOf(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

/** Runs every probe under each host. It passes unless more than speed is lost. */
export async function checkInternals(trial: Trial): Promise<string> {
  const { hosts } = trial;
  const file = join(trial.folder, "internals.json");
  const found: Findings[] = [];
  for (const host of hosts) {
    await trial.run(host, ["load"], { [REPORT_VARIABLE]: file, TSJNI_LOG: "off" });
    found.push(JSON.parse(readFileSync(file, "utf8")));
  }
  const table = columnsOf([
    ["", ...hosts.map(({ name }) => name), ""],
    ...INTERNAL_IDS.map((id) => [id, ...found.map((each) => each[id]), INTERNALS[id].uses.replaceAll("`", "")]),
  ]);
  const missing = INTERNAL_IDS.filter((id) => found.some((each) => each[id] === "missing"));
  const grave = missing.filter((id) => INTERNALS[id].without !== "fallback");
  const summary = missing.length === 0 ? "all that tsjni uses is there" : `${missing.length} missing`;
  const effects = missing.map((id) =>
    grave.includes(id) ? describeLack(id) : `Without ${id}: ${INTERNALS[id].effect}`,
  );
  const report = [summary, ...effects, ...table].join("\n");
  if (grave.length > 0) throw new Failure(report);
  return report;
}
