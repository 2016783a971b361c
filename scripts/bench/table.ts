import { availableParallelism, cpus } from "node:os";

/** Samples of one way to do one case. A way may have several results. */
export interface Result {
  benchmark: string;
  params?: Record<string, string>;
  samples: number[];
  unit: string;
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

function quantile(samples: number[], share: number): number {
  const sorted = [...samples].sort((left, right) => left - right);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

const medianOf = ({ samples }: Result): number => quantile(samples, 0.5);

/** The median, and half the range between the quartiles. */
function amountOf(result: Result): string {
  const median = medianOf(result);
  const steps: [number, string][] =
    result.unit === "ns/op"
      ? [
          [1e6, "ms"],
          [1e3, "µs"],
          [1, "ns"],
        ]
      : [];
  const [size, unit] = steps.find(([least]) => median >= least) ?? [1, result.unit];
  const spread = (quantile(result.samples, 0.75) - quantile(result.samples, 0.25)) / 2;
  return `${Number((median / size).toPrecision(3))} ${unit} ± ${Math.round((100 * spread) / median)}%`;
}

function pooled(results: Result[]): Result[] {
  return [...new Set(results.map(wayOf))].map((way) => {
    const same = results.filter((result) => wayOf(result) === way);
    return { ...same[0], samples: same.flatMap(({ samples }) => samples) };
  });
}

/** The subject's row, and then how it compares with each other way. */
function rowsOf(name: string, results: Result[]): string[][] {
  const subject = results.find((result) => wayOf(result) === SUBJECT);
  return [...(subject ? [subject] : []), ...results.filter((result) => result !== subject)].map((result, index) => {
    const ratio = subject && result !== subject ? medianOf(result) / medianOf(subject) : undefined;
    const verdict =
      ratio && (ratio >= 1 ? `${Number(ratio.toPrecision(3))}x less` : `${Number((1 / ratio).toPrecision(3))}x more`);
    return [index === 0 ? name : "", wayOf(result), amountOf(result), verdict || ""];
  });
}

/** Markdown, so that it can go into the docs as it is. */
export function tableOf(results: Result[], jdkVersion: string): string {
  const cases = [...new Set(results.map(caseOf))].flatMap((name) =>
    rowsOf(name, pooled(results.filter((each) => caseOf(each) === name))),
  );
  const rows = [["Case", "By", "Takes", `${SUBJECT} takes`], ...cases];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
  return [...lines, "", `${cpus()[0].model}, ${availableParallelism()} cores, JDK ${jdkVersion}`].join("\n");
}
