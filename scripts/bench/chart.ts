import type { Comparison } from "./paths";

const [LABELS, BARS, MARGIN, ROW, TOP]: number[] = [370, 340, 50, 26, 40];

/** A bar for each path, as SVG. */
export function chartOf(comparisons: Comparison[]): string {
  const longest = Math.max(...comparisons.flatMap(({ ratio, aim }) => [ratio, aim]));
  const lengthOf = (times: number): number => Math.round((BARS * times) / longest);
  const rows = comparisons.flatMap(({ work, ratio, aim }, index) => {
    const y = TOP + index * ROW;
    const colour = ratio < aim ? "#d98a2b" : "#2b7bb9";
    return [
      `<text x="${LABELS - 10}" y="${y + 14}" text-anchor="end">${work}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${lengthOf(ratio)}" height="18" fill="${colour}"/>`,
      `<rect x="${LABELS + lengthOf(aim) - 1}" y="${y - 2}" width="2" height="22"/>`,
      `<text x="${LABELS + lengthOf(Math.max(ratio, aim)) + 8}" y="${y + 14}">${ratio.toFixed(1)}</text>`,
    ];
  });
  const size = `width="${LABELS + BARS + MARGIN}" height="${TOP + comparisons.length * ROW + 10}"`;
  const title = "Times faster than the latest release. A black line marks the aim, and an orange bar misses it.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    `<rect ${size} fill="white"/>`,
    `<text x="10" y="22" font-weight="bold">${title}</text>`,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
