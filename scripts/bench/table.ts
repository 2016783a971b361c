import { availableParallelism, cpus } from "node:os";

/** One entry of JMH's JSON. It writes an error that it cannot compute as "NaN". */
export interface Result {
  benchmark: string;
  jdkVersion?: string;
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

function amountOf({ primaryMetric: { score, scoreError, scoreUnit } }: Result): string {
  const steps: [number, string][] =
    scoreUnit === "ns/op"
      ? [
          [1e6, "ms"],
          [1e3, "µs"],
          [1, "ns"],
        ]
      : [];
  const [size, unit] = steps.find(([least]) => score >= least) ?? [1, scoreUnit];
  const error = scoreError === "NaN" ? "" : ` ± ${Math.round((100 * scoreError) / score)}%`;
  return `${Number((score / size).toPrecision(3))} ${unit}${error}`;
}

/** The subject's row, and then how it compares with each other way. */
function rowsOf(name: string, results: Result[]): string[][] {
  const subject = results.find((result) => wayOf(result) === SUBJECT);
  return [...(subject ? [subject] : []), ...results.filter((result) => result !== subject)].map((result, index) => {
    const ratio = subject && result !== subject ? result.primaryMetric.score / subject.primaryMetric.score : undefined;
    const verdict =
      ratio && (ratio >= 1 ? `${Number(ratio.toPrecision(3))}x less` : `${Number((1 / ratio).toPrecision(3))}x more`);
    return [index === 0 ? name : "", wayOf(result), amountOf(result), verdict || ""];
  });
}

/** Markdown, so that it can go into the docs as it is. */
export function tableOf(results: Result[]): string {
  const cases = [...new Set(results.map(caseOf))].flatMap((name) =>
    rowsOf(
      name,
      results.filter((each) => caseOf(each) === name),
    ),
  );
  const rows = [["Case", "By", "Takes", `${SUBJECT} takes`], ...cases];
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
