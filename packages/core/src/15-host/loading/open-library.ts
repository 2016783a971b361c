import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST_FILE, type Manifest, parseManifest } from "../../02-installation/manifest";
import { RUNTIME_DIRECTORY } from "../../02-installation/runtime-directory";
import type { ValueSettings } from "../../02-installation/values-setting";
import { isNewer, VERSION } from "../../02-installation/version";
import { addSourceRoot } from "../../05-stack/frames";
import { nativeInternals } from "../../06-jni/addon/internals";
import { nativeObjects } from "../../06-jni/addon/objects";
import type { Handle } from "../../06-jni/handle";
import { forgetUnloadedTypes } from "../../07-reflection/java-type";
import { libraries } from "../../09-library/libraries";
import { Library } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { builtInShapes } from "../../12-kinds/registries";
import { confineResolution } from "../node/confinement";

export function readManifest(directory: string): Manifest {
  const file = join(directory, MANIFEST_FILE);
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (cause) {
    throw new Error(`${file} cannot be read. Copy the whole output folder of \`tsjni build\` again.`, { cause });
  }
  const manifest = parseManifest(text, file);
  if (isNewer(manifest.builtWith)) {
    throw new Error(
      `It was built with tsjni ${manifest.builtWith}, but this process runs ${VERSION}. ` +
        "Load the newest library first, or build all with one version of tsjni.",
    );
  }
  return manifest;
}

/** What is known of the classes of earlier deployments would pile up. */
function forgetUnloadedClasses(): void {
  if (forgetUnloadedTypes()) builtInShapes().forgetUnloaded();
}

const PRELOAD: string = `--require=${join(RUNTIME_DIRECTORY, "preload.cjs")}`;

function confine(directory: string): void {
  confineResolution(nativeInternals.internalModule, directory);
  // `fork` passes these on.
  if (!process.execArgv.includes(PRELOAD)) process.execArgv.push(PRELOAD);
}

/** A library whose code is about to run. It does not keep its class loader alive. */
export function openLibrary(
  directory: string,
  loader: Handle,
  { values = "exact", mapper }: ValueSettings,
  tenure?: Tenure,
): Library {
  forgetUnloadedClasses();
  const removeSourceRoot = addSourceRoot(directory);
  confine(directory);
  nativeObjects.weaken(loader);
  const library = new Library(directory, loader, tenure);
  Object.assign(library, { values, mapper });
  libraries().add(library);
  // The trace of the error that has failed a load is yet to be read.
  library.whenClosed(() => setImmediate(removeSourceRoot));
  return library;
}
