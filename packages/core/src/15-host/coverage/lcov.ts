import type { Profiler } from "node:inspector";
import { SourceMap } from "../../09-library/source-map";

/** One run of a bundle, with V8's counts. */
export interface CoveredBundle {
  code: string;
  map: string;
  functions: Profiler.FunctionCoverage[];
}

interface SourceCounts {
  lines: Map<number, number>;
  /** By line and name. */
  functions: Map<string, number>;
}

/** Packages, and what the build adds. */
const NOT_THE_USERS: RegExp = /(^|\/)node_modules\/|^[\w-]+:|^<|\.json$/;
/** The end of a block has a mapping too, and is no statement. */
const CLOSING: RegExp = /[)\]};,]/;

function addTo<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** Ranges nest, and the innermost counts. */
function countsByOffset({ code, functions }: CoveredBundle): Uint32Array {
  const counts = new Uint32Array(code.length);
  const ranges = functions
    .flatMap((each) => each.ranges)
    .sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
  for (const { startOffset, endOffset, count } of ranges) counts.fill(count, startOffset, endOffset);
  return counts;
}

function addBundle(bundle: CoveredBundle, countsOf: (source: string) => SourceCounts): void {
  const counts = countsByOffset(bundle);
  const lineStarts = [
    0,
    ...Array.from(bundle.code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length),
  ];
  const functions = new Map(bundle.functions.map((each) => [each.ranges[0].startOffset, each]));
  const seen = new Set<string>();
  new SourceMap(bundle.map).forEach((line, column, { source, line: sourceLine }) => {
    const offset = lineStarts[line] + column;
    if (NOT_THE_USERS.test(source) || CLOSING.test(bundle.code[offset])) return;
    const starting = functions.get(offset);
    if (starting?.functionName && !starting.functionName.startsWith("<")) {
      functions.delete(offset);
      addTo(
        countsOf(source).functions,
        `${sourceLine},${starting.functionName}:${sourceLine}`,
        starting.ranges[0].count,
      );
    }
    // A line has run as often as the first code on it.
    if (seen.size < seen.add(`${sourceLine} ${source}`).size) addTo(countsOf(source).lines, sourceLine, counts[offset]);
  });
}

/** The paths start at the folder of package.json. */
export function lcovOf(bundles: readonly CoveredBundle[]): string {
  const sources = new Map<string, SourceCounts>();
  for (const bundle of bundles) {
    addBundle(bundle, (source) => {
      if (!sources.has(source)) sources.set(source, { lines: new Map(), functions: new Map() });
      return sources.get(source) as SourceCounts;
    });
  }
  const hitIn = (counts: Map<unknown, number>): number => [...counts.values()].filter((count) => count > 0).length;
  const records = [...sources].flatMap(([source, { lines, functions }]) => [
    `SF:${source}`,
    ...[...functions.keys()].map((key) => `FN:${key}`),
    ...[...functions].map(([key, count]) => `FNDA:${count}${key.slice(key.indexOf(","))}`),
    ...[`FNF:${functions.size}`, `FNH:${hitIn(functions)}`],
    ...[...lines].sort(([a], [b]) => a - b).map(([line, count]) => `DA:${line},${count}`),
    ...[`LF:${lines.size}`, `LH:${hitIn(lines)}`, "end_of_record"],
  ]);
  return records.map((line) => `${line}\n`).join("");
}
