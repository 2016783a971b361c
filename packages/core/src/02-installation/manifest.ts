import { isMapperName, isValues, type Values } from "./values-setting";

/** What `tsjni build` says of a library, in `<name>.tsjni/manifest.json`. */
export interface Manifest {
  format: number;
  name: string;
  /** The version of tsjni that built it. */
  builtWith: string;
  /** The ES module to run, relative to the manifest. Null if loading the library is to do nothing. */
  entry: string | null;
  /** Since format 2. Without it, values are exact. */
  values?: Values;
  /** Since format 3: the static method that gives its mapper. */
  mapper?: string;
}

export const MANIFEST_FILE: string = "manifest.json";
export const MANIFEST_FORMAT: number = 3;

/** The oldest format that can say it. An earlier runtime then runs what it can, and refuses what it would misread. */
export function manifestOf(content: Omit<Manifest, "format">): Manifest {
  const { values, mapper, ...rest } = content;
  if (mapper) return { format: 3, ...rest, values, mapper };
  return values === "json" ? { format: 2, ...rest, values } : { format: 1, ...rest };
}

/** Fields that this version does not know are ignored. `file` is for messages. */
export function parseManifest(text: string, file: string): Manifest {
  const damaged = (problem: string): Error => new Error(`${file} is damaged: ${problem}. Run \`tsjni build\` again.`);
  let parsed: Partial<Record<keyof Manifest, unknown>> | null;
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw damaged("it is not JSON");
  }
  const { format, name, builtWith, entry, values, mapper } = parsed ?? {};
  if (!Number.isInteger(format) || (format as number) < 1) throw damaged("it has no format number");
  if ((format as number) > MANIFEST_FORMAT) {
    throw new Error(
      `${file} has format ${format}, and the running tsjni reads up to ${MANIFEST_FORMAT}. ` +
        "Load the newest library first, or build all with one version of tsjni.",
    );
  }
  if (typeof name !== "string" || typeof builtWith !== "string") throw damaged("it lacks name or builtWith");
  if (entry !== null && (typeof entry !== "string" || entry.split("/").some((part) => /^\.{0,2}$|\0/.test(part)))) {
    throw damaged("its entry is not a path inside the library");
  }
  const first = { format: format as number, name, builtWith, entry };
  if (format === 1 || values === undefined) return first;
  if (!isValues(values)) throw damaged('its values are neither "exact" nor "json"');
  if (format === 2 || mapper === undefined) return { ...first, values };
  if (!isMapperName(mapper)) throw damaged("its mapper is not the name of a method");
  return { ...first, values, mapper };
}
