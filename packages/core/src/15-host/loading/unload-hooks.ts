import { attempt } from "../../01-system/attempt";
import { settings } from "../../04-runtime/settings";
import { describeValue } from "../../06-jni/describe-value";
import type { Known } from "../../06-jni/known";
import { knownStatic } from "../../06-jni/known";
import { log } from "../../06-jni/log";
import { currentLibrary } from "../../09-library/libraries";
import { type Library, perLibrary } from "../../09-library/library";
import { toThrowable } from "../../10-errors/to-throwable";
import { runLimited } from "../../11-inbound/context/limited";

import { lifecycle } from "../node/lifecycle";

const uncaught: Known<void> = knownStatic(".background.Log", "uncaught", "(LClassLoader;LThrowable;)V");

type Hook = () => unknown;

const hooksOf: (library: Library) => Hook[] = perLibrary(() => []);

/**
 * Runs `hook` when this library ends: at `TsJni.unload`, a reload, `TsJni.close()` or the JVM's exit. Stop timers,
 * servers and pools there. Hooks run last first, and each is awaited, up to `tsjni.unloadTimeout` for them all.
 */
export function onUnload(hook: () => unknown): void {
  if (typeof hook !== "function") throw new TypeError(`onUnload needs a function, but got ${describeValue(hook)}.`);
  hooksOf(currentLibrary()).push(hook);
}

/** A stock Node would end at a stray error, and skip the other hooks. */
function reportUncaught(library: Library, error: unknown): void {
  try {
    uncaught(library.loader, toThrowable(error, library, false));
  } catch {
    // Its class loader is gone.
    log("error", `An onUnload hook has failed: ${attempt(() => (error as Error).stack) ?? describeValue(error)}`);
  }
}

async function runAll(libraries: readonly Library[]): Promise<void> {
  const limit = settings.unloadTimeout;
  const deadline = performance.now() + limit;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<"late">((resolve) => {
    // Without the loop, a hook that waits would keep all later ones from starting.
    if (lifecycle().isLoopHeld) resolve("late");
    else if (limit > 0) timer = setTimeout(resolve, limit, "late");
  });
  for (const library of libraries) {
    const hooks = hooksOf(library);
    for (let hook = hooks.pop(); hook; hook = hooks.pop()) {
      // One that comes after the deadline still runs, since most clean up at once. It is only not awaited.
      const ran = runLimited(Math.ceil(limit && Math.max(deadline - performance.now(), limit / 10)), hook);
      if (
        (await Promise.race([
          ran.then(
            () => {},
            (error) => reportUncaught(library, error),
          ),
          late,
        ])) !== "late" ||
        !timer
      )
        continue;
      timer = undefined;
      log(
        "warning",
        `An onUnload hook of ${library.directory ?? "the program"} has not ended within ${limit} ms, and is no longer waited for. ` +
          "If it needs longer, raise tsjni.unloadTimeout.",
      );
    }
  }
  clearTimeout(timer);
}

/** Each hook runs once. It never rejects, and is undefined if there is nothing to wait for. */
export function runUnloadHooks(libraries: readonly Library[]): Promise<void> | undefined {
  return libraries.some((library) => hooksOf(library).length > 0) ? runAll(libraries) : undefined;
}
