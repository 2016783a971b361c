import { type Library, UNLOADED } from "../../09-library/library";
import { refused } from "../../11-inbound/context/causes";
import { cutShortAll } from "../../11-inbound/context/ending";
import { runUnloadHooks } from "./unload-hooks";

/** Runs `step` once `before` has settled, and at once if there is none. */
export function after<T>(before: Promise<unknown> | undefined, step: () => T): T | Promise<T> {
  return before ? before.then(step) : step();
}

/** For code that a reload has replaced, or that has failed to. Its calls under way go on. */
export function retire(library: Library): Promise<void> | void {
  library.unbind(UNLOADED);
  return after(runUnloadHooks([library]), () => library.close());
}

/** Refuses new calls, cuts short those under way, runs the hooks, and lets go of all that would keep the code alive. */
export function unloadLibraries(all: readonly Library[], refusal: string): Promise<void> | void {
  const cause = refused(refusal);
  const cut = (): void => {
    for (const { tenure } of all) cutShortAll(cause, tenure);
  };
  for (const library of all) {
    library.isUnloading = true;
    library.unbind(refusal);
  }
  cut();
  return after(runUnloadHooks(all), () => {
    // Its callbacks have worked so far, since a hook may need them.
    cut();
    for (const library of all) {
      library.close();
      library.tenure.end();
    }
  });
}
