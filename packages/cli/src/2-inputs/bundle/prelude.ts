export const RUNTIME: string = 'globalThis[Symbol.for("tsjni.runtime")]';

/** The runtime resumes this on the Java thread that loads the library, so nothing may run before it. */
export const ENTER: string = `await ${RUNTIME}.enter(import.meta.url);`;

/**
 * What bundled modules lose by sharing one ES module: `require`, and a location of their own.
 * esbuild keeps every bundled name clear of `require` and of the names that modules use without declaring.
 */
export const PRELUDE: string = `import { createRequire as __tsjniCreateRequire } from "node:module";
import { fileURLToPath as __tsjniPathOf } from "node:url";
const __tsjniUrl = import.meta.url, require = __tsjniCreateRequire(__tsjniUrl), __tsjniRequire = require;
function __tsjniLocate(path) {
  const url = new URL(path, import.meta.url).href;
  const filename = __tsjniPathOf(url), dirname = __tsjniPathOf(new URL(".", url)).slice(0, -1);
  const resolve = (name) => /^\\.{0,2}\\//.test(name) ? new URL(name, url).href : import.meta.resolve(name);
  return { meta: { url, filename, dirname, resolve }, require: __tsjniCreateRequire(url) };
}`;
