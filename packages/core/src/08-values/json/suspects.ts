import { exactNumberOf } from "../decimals";
import { OutOfRange, within } from "../mismatch";

const TOKENS: RegExp = /["[\]{},]|-?\d[\d.eE+-]*/g;

function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Throws for the first number at one of these offsets that would lose digits. An offset may be inside a string. */
export function requireAllDigits(json: string, offsets: Iterable<number>): void {
  const suspects = new Set(offsets);
  /** For each open container: its index, or its latest key. Null while an object's next key is to come. */
  const path: (number | string | null)[] = [];
  const tokens = new RegExp(TOKENS);
  for (let match = tokens.exec(json); match; match = tokens.exec(json)) {
    const [[token], { index }, last] = [match, match, path.length - 1];
    if (token === '"') {
      tokens.lastIndex = endOfString(json, index);
      if (path[last] === null) path[last] = json.slice(index, tokens.lastIndex);
    } else if (token === "[" || token === "{") path.push(token === "[" ? 0 : null);
    else if (token === "]" || token === "}") path.pop();
    else if (token === ",") path[last] = typeof path[last] === "number" ? path[last] + 1 : null;
    else if (suspects.has(token[0] === "-" ? index + 1 : index) && exactNumberOf(token) === undefined) {
      const error = new OutOfRange(`a number would lose digits of ${token}. Have the mapper write it as a string.`);
      for (const step of path.reverse())
        within(error, typeof step === "number" ? `[${step}]` : `.${JSON.parse(step as string)}`);
      throw error;
    }
  }
}
