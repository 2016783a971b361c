/** What `tsjni build` says of a library, in `<name>.tsjni/manifest.json`. */
export interface Manifest {
  format: number;
  name: string;
  /** The version of tsjni that built it. */
  builtWith: string;
  /** The ES module to run, relative to the manifest. Null if loading the library is to do nothing. */
  entry: string | null;
}

export const MANIFEST_FILE: string = "manifest.json";
export const MANIFEST_FORMAT: number = 1;

/** Fields that this version does not know are ignored. `file` is for messages. */
export function parseManifest(text: string, file: string): Manifest {
  const damaged = (problem: string): Error => new Error(`${file} is damaged: ${problem}. Run \`tsjni build\` again.`);
  let parsed: Partial<Record<keyof Manifest, unknown>> | null;
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw damaged("it is not JSON");
  }
  const { format, name, builtWith, entry } = parsed ?? {};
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
  return { format: format as number, name, builtWith, entry };
}
