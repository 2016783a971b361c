import { availableParallelism, cpus } from "node:os";

/** One entry of JMH's JSON. It writes an error that it cannot compute as "NaN". */
export interface Result {
  benchmark: string;
  jdkVersion: string;
  params?: Record<string, string>;
  primaryMetric: { score: number; scoreError: number | "NaN"; scoreUnit: string };
}

/** The method, in each class, that the others are compared with. */
const SUBJECT: string = "tsjni";

function caseOf({ benchmark, params = {} }: Result): string {
  const [owner] = benchmark.split(".").slice(-2);
  return [owner.replace(/Benchmark$/, ""), ...Object.entries(params).map((pair) => pair.join("="))].join(" ");
}

function wayOf({ benchmark }: Result): string {
  return benchmark.slice(benchmark.lastIndexOf(".") + 1);
}

function rowOf(result: Result, all: Result[]): string[] {
  const { score, scoreError, scoreUnit } = result.primaryMetric;
  const subject = all.find((other) => caseOf(other) === caseOf(result) && wayOf(other) === SUBJECT);
  const error = scoreError === "NaN" ? "" : ` ± ${scoreError.toFixed(1)}`;
  const ratio = subject ? (subject.primaryMetric.score / score).toFixed(2) : "";
  return [caseOf(result), wayOf(result), `${score.toFixed(1)}${error} ${scoreUnit}`, ratio];
}

/** Markdown, so that it can go into the docs as it is. */
export function tableOf(results: Result[]): string {
  const rows = [["Case", "By", "Time", `${SUBJECT} / this`], ...results.map((result) => rowOf(result, results))];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
  return [...lines, "", `${cpus()[0].model}, ${availableParallelism()} cores, JDK ${results[0]?.jdkVersion}`].join(
    "\n",
  );
}
