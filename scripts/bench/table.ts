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

export function caseOf({ benchmark, params = {} }: Result): string {
  const [owner] = benchmark.split(".").slice(-2);
  return [owner.replace(/Benchmark$/, ""), ...Object.entries(params).map((pair) => pair.join("="))].join(" ");
}

export function wayOf({ benchmark }: Result): string {
  return benchmark.slice(benchmark.lastIndexOf(".") + 1);
}

export function medianOf({ samples }: Pick<Result, "samples">): number {
  const sorted = [...samples].sort((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** On a shared machine, this is the figure that a second run comes closest to. */
export function bestOf({ samples }: Result): number {
  return Math.min(...samples);
}

export function amountOf(score: number, given: string): string {
  const steps: [number, string][] =
    given === "ns/op"
      ? [
          [1e6, "ms"],
          [1e3, "µs"],
          [1, "ns"],
        ]
      : [[1, given]];
  const [size, unit] = steps.find(([least]) => score >= least) ?? steps[steps.length - 1];
  return `${Number((score / size).toPrecision(3))} ${unit}`;
}

function verdictOf(ratio: number): string {
  return ratio >= 1 ? `${Number(ratio.toPrecision(3))}x less` : `${Number((1 / ratio).toPrecision(3))}x more`;
}

export function pooled(results: Result[]): Result[] {
  return [...new Set(results.map(wayOf))].map((way) => {
    const same = results.filter((result) => wayOf(result) === way);
    return { ...same[0], samples: same.flatMap(({ samples }) => samples) };
  });
}

/** The subject's row, and then how it compares with each other way. */
function rowsOf(name: string, results: Result[]): string[][] {
  const subject = results.find((result) => wayOf(result) === SUBJECT);
  return [...(subject ? [subject] : []), ...results.filter((result) => result !== subject)].map((result, index) => [
    index === 0 ? name : "",
    wayOf(result),
    ...[bestOf, medianOf].flatMap((scoreOf) => [
      amountOf(scoreOf(result), result.unit),
      subject && result !== subject ? verdictOf(scoreOf(result) / scoreOf(subject)) : "",
    ]),
  ]);
}

/** Markdown, so that it can go into the docs as it is. */
export function tableOf(results: Result[], jdkVersion: string): string {
  const cases = [...new Set(results.map(caseOf))]
    .sort()
    .flatMap((name) => rowsOf(name, pooled(results.filter((each) => caseOf(each) === name))));
  const heading = ["Case", "By", "Best", `${SUBJECT} takes`, "Median", `${SUBJECT} takes`];
  return `${markdownOf(heading, cases)}\n\n${cpus()[0].model}, ${availableParallelism()} cores, JDK ${jdkVersion}`;
}

export function markdownOf(heading: string[], rows: string[][]): string {
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((row) => row[column].length)));
  return [heading, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}
