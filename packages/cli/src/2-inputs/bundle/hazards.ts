import { readdirSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";

const USES_LOCATION: RegExp = /\b(?:import\s*\.\s*meta|__dirname|__filename|require\s*\.\s*resolve)\b/;

const HAZARDS: RegExp[] = [
  USES_LOCATION,
  /\b(?:createRequire|__non_webpack_require__|process\.dlopen|require\.(?:cache|extensions))\b/,
  /\bmodule\.(?:filename|paths?|parent|require)\b/,
  // A module name that is not one plain string.
  /(?<![.\w$#])(?:require|import)\s*\((?!\s*(?:"[^"]*"|'[^']*'|`[^`$]*`)\s*[,)]|\s*\))/,
  // `require` under another name, or hidden from bundlers on purpose.
  /[=?:]\s*require\s*[;,:]|\beval\s*\(\s*["'`]require/,
  // A bundle is strict code, where this throws.
  /\barguments\.callee\b/,
];

export function usesLocation(source: string): boolean {
  return USES_LOCATION.test(source);
}

/** Whether a script may behave differently in a bundle. A false alarm only costs a copy of its package. */
export async function isHazardous(source: string): Promise<boolean> {
  const matches = (code: string): boolean => HAZARDS.some((hazard) => hazard.test(code));
  if (!matches(source)) return false;
  // Documentation comments often show such code, so look again without them.
  return transform(source, { loader: "jsx", minifyWhitespace: true, legalComments: "none" }).then(
    ({ code }) => matches(code),
    () => true,
  );
}

/** Loaders such as `bindings` find an addon from the call stack, so its package's code gives nothing away. */
export function holdsAddon(directory: string): boolean {
  return readdirSync(directory, { withFileTypes: true }).some((item) =>
    item.isDirectory()
      ? !/^(node_modules|\.git)$/.test(item.name) && holdsAddon(join(directory, item.name))
      : item.name.endsWith(".node"),
  );
}
