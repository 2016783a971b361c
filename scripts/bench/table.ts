// Markdown, so that it can go into the docs as it is.
import { bestOf, medianOf, type Result } from "./results";
import { CASES, WAYS } from "./words";

/** The way that the others are compared with. */
const SUBJECT: string = "tsjni";
const UNITS: Readonly<Record<Result["unit"], readonly [size: number, name: string][]>> = {
  ns: [
    [1e9, "s"],
    [1e6, "ms"],
    [1e3, "µs"],
    [1, "ns"],
  ],
  MB: [[1, "MB"]],
};

export function figureOf(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function amountOf(score: number, unit: Result["unit"]): string {
  const steps = UNITS[unit];
  const [size, name] = steps.find(([least]) => Number(score.toPrecision(3)) >= least) ?? steps[steps.length - 1];
  return `${figureOf(score / size)} ${name}`;
}

export function markdownOf(heading: string[], rows: string[][]): string {
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((row) => row[column].length)));
  return [heading, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

/** In the order of the words. What has none yet comes last, under its own name. */
export function groupsOf(results: Result[], key: "work" | "way"): [words: string, results: Result[]][] {
  const words = key === "work" ? CASES : WAYS;
  return [...new Set([...Object.keys(words), ...results.map((result) => result[key])])].flatMap((name) => {
    const group = results.filter((result) => result[key] === name);
    return group.length > 0 ? [[words[name] ?? name, group]] : [];
  });
}

export function samplesOf(results: Result[]): number[] {
  return results.flatMap(({ samples }) => samples);
}

function verdictOf(ratio: number): string {
  return ratio >= 1 ? `${figureOf(ratio)}x less` : `${figureOf(1 / ratio)}x more`;
}

/** Each case by tsjni, and how that compares with each other way. */
export function tableOfWays(results: Result[]): string {
  const rows = groupsOf(results, "work").flatMap(([work, all]) => {
    const own = samplesOf(all.filter(({ way }) => way === SUBJECT));
    return groupsOf(all, "way").map(([words, same], index) => {
      const [samples, { way, unit }] = [samplesOf(same), same[0]];
      const scores = [bestOf, medianOf].flatMap((scoreOf) => [
        amountOf(scoreOf(samples), unit),
        own.length > 0 && way !== SUBJECT ? verdictOf(scoreOf(samples) / scoreOf(own)) : "",
      ]);
      return [index === 0 ? work : "", words, ...scores];
    });
  });
  return markdownOf(["Work", "By", "Best", `${SUBJECT} takes`, "Median", `${SUBJECT} takes`], rows);
}

/** For cases that are done in one way only. */
export function tableOfAmounts(results: Result[], subject: string = "Work"): string {
  const rows = groupsOf(results, "work").map(([work, all]) => [
    work,
    ...[bestOf, medianOf].map((scoreOf) => amountOf(scoreOf(samplesOf(all)), all[0].unit)),
  ]);
  return markdownOf([subject, "Best", "Median"], rows);
}
