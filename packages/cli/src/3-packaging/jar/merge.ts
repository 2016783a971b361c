import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";
import type { Entries } from "./entries";
import { JAR_MANIFEST } from "./manifest";

/** These describe the jar that they came from, and are false of the merged one. */
const DROPPED: RegExp =
  /^META-INF\/(MANIFEST\.MF|INDEX\.LIST|SIG-[^/]*|[^/]*\.(SF|RSA|DSA|EC))$|^(META-INF\/versions\/\d+\/)?module-info\.class$/i;
const JOINED: RegExp = /^META-INF\/services\/[^/]+$|^(META-INF\/)?(LICEN[CS]E|NOTICE|DEPENDENCIES)(\.txt|\.md)?$/i;
const VERSIONED: string = "META-INF/versions/";
const NAMES_SHOWN: number = 3;

export interface Merged {
  entries: Entries;
  multiRelease: boolean;
  warnings: string[];
}

function read(source: string): Entries {
  try {
    if (statSync(source).isDirectory())
      return new Map(filesBelow(source).map((path) => [path, readFileSync(join(source, path))]));
    return new Map(Object.entries(unzipSync(readFileSync(source), { filter: ({ name }) => !name.endsWith("/") })));
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Failure(`Cannot read the class path entry ${source}: ${reason}\n  Name only folders and whole jars.`, {
      cause,
    });
  }
}

function hiddenWarning(source: string, names: string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  return `The jar leaves out ${names.slice(0, NAMES_SHOWN).join(", ")}${more} of ${source}, because an earlier class path entry differs there.`;
}

/** As on a class path, the first file of a name wins. Lists of services and licences are joined. */
export function mergeClassPath(sources: string[], isReplaced: (name: string) => boolean): Merged {
  const merged: Merged = { entries: new Map(), multiRelease: false, warnings: [] };
  for (const source of sources) {
    const entries = read(source);
    const multiRelease = /^Multi-Release: true/im.test(Buffer.from(entries.get(JAR_MANIFEST) ?? []).toString());
    merged.multiRelease ||= multiRelease;
    const hidden: string[] = [];
    for (const [name, content] of entries) {
      if (DROPPED.test(name) || isReplaced(name) || (name.startsWith(VERSIONED) && !multiRelease)) continue;
      const earlier = merged.entries.get(name);
      if (!earlier) merged.entries.set(name, content);
      else if (Buffer.compare(earlier, content) === 0) continue;
      else if (JOINED.test(name)) merged.entries.set(name, Buffer.concat([earlier, Buffer.from("\n"), content]));
      else hidden.push(name);
    }
    if (hidden.length > 0) merged.warnings.push(hiddenWarning(source, hidden));
  }
  return merged;
}
