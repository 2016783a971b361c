// Traces name a bundle's sources. Node would read each module's map as that loads, and this waits for a trace.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { attempt } from "../01-system/attempt";
import { lacks } from "../04-runtime/internals/findings";
import { oncePerRuntime, perRuntime } from "../04-runtime/per-runtime";
import { SourceMap } from "./source-map";

interface Bundle {
  url: string;
  /** It is opened at the load, because a later build replaces the file. */
  descriptor?: number;
  map?: SourceMap;
  /** Those that traces have asked for, by line and column in the bundle. Empty for code that has no source. */
  places: Map<string, string>;
}

/** By each name that V8 may give the bundle. */
const bundles: () => Map<string, Bundle> = perRuntime(() => new Map());

function close(bundle: Bundle): void {
  if (bundle.descriptor !== undefined) closeSync(bundle.descriptor);
  bundle.descriptor = undefined;
}

function mapOf(bundle: Bundle): SourceMap | undefined {
  if (bundle.descriptor !== undefined) {
    // It stays open, and is read from its start, in case this trace is that of a full stack.
    const bytes = Buffer.allocUnsafe(fstatSync(bundle.descriptor).size);
    bundle.map = new SourceMap(bytes.toString("utf8", 0, readSync(bundle.descriptor, bytes, 0, bytes.length, 0)));
    close(bundle);
  }
  return bundle.map;
}

function sourcePlaceOf(bundle: Bundle, line: number, column: number): string {
  const found = mapOf(bundle)?.find(line, column);
  if (!found) return "";
  const url = new URL(found.source, bundle.url);
  return `${url.protocol === "file:" ? fileURLToPath(url) : found.source}:${found.line}:${found.column}`;
}

/** One column may be the start of another. */
function replacePlace(text: string, place: string, replacement: string): string {
  for (let at = text.indexOf(place); at >= 0; at = text.indexOf(place, at + 1)) {
    const next = text.charAt(at + place.length);
    if (next < "0" || next > "9") return text.slice(0, at) + replacement + text.slice(at + place.length);
  }
  return text;
}

function withSources(trace: string, sites: readonly NodeJS.CallSite[]): string {
  let text = trace;
  for (const site of sites) {
    const name = site.getFileName() ?? "";
    const bundle = bundles().get(name);
    if (!bundle) continue;
    const [line, column] = [site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0];
    const position = `:${line}:${column}`;
    let source = bundle.places.get(position);
    if (source === undefined) {
      source = sourcePlaceOf(bundle, line, column);
      bundle.places.set(position, source);
    }
    if (source) text = replacePlace(text, name + position, source);
  }
  return text;
}

const mapAllTraces: () => void = oncePerRuntime(() => {
  const usual = Error.prepareStackTrace;
  Reflect.set(Error, "prepareStackTrace", (error: Error, sites: NodeJS.CallSite[]): unknown => {
    const trace: unknown = usual(error, sites);
    return (typeof trace === "string" && attempt(() => withSources(trace, sites))) || trace;
  });
});

/** `url` is that under which a copy of the bundle in `file` runs. The result undoes this. */
export function mapTracesOf(url: string, file: string): () => void {
  if (lacks("node-trace-formatter")) {
    process.setSourceMapsEnabled(true);
    return () => {};
  }
  const bundle: Bundle = { url, descriptor: attempt(() => openSync(`${file}.map`, "r")), places: new Map() };
  const names = [url, fileURLToPath(url)];
  for (const name of names) bundles().set(name, bundle);
  mapAllTraces();
  return () => {
    close(bundle);
    for (const name of names) if (bundles().get(name) === bundle) bundles().delete(name);
  };
}
