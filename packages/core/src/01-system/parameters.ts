const TOKENS: RegExp = /\/\*[\s\S]*?\*\/|\/\/.*|(["'`])(?:\\.|(?!\1)[^\\])*\1|\.\.\.|=>|[\p{ID_Continue}$]+|\S/gu;

/** How each parameter starts in a function's source: with its name, with `...`, or with the bracket of a pattern. */
function headsOf(method: unknown): string[] {
  const heads: string[] = [];
  let depth = 0;
  let previous = "";
  for (const [token] of typeof method === "function" ? Function.prototype.toString.call(method).matchAll(TOKENS) : []) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth === 0 && token === "=>") return [previous];
    if (depth === 1 && token === ")") break;
    if (depth === 1 && (previous === "(" || previous === ",")) heads.push(token);
    if ("([{".includes(token) && (depth > 0 || token === "(")) depth++;
    else if (")]}".includes(token) && depth > 0) depth--;
    previous = token;
  }
  return heads;
}

/** Empty for a parameter that has none. */
export function parameterNamesOf(method: unknown): string[] {
  return headsOf(method).map((head) => (/^[.[{]/.test(head) ? "" : head));
}

export function hasRestParameter(method: unknown): boolean {
  return headsOf(method).at(-1) === "...";
}
