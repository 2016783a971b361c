import type { HeadStart } from "../../02-installation/head-start";
import { perRuntime } from "../../04-runtime/per-runtime";

/** How far the runtime has come in its life. */
interface Lifecycle {
  isInstalled: boolean;
  /** This thread has launched the JVM, or joined it with `launchOnce`. */
  isLaunched: boolean;
  /** Java has begun to run its shutdown hooks. */
  hooksRan: boolean;
  isClosed: boolean;
  /** The loop is stopped, or its thread waits for Java to shut down. */
  isLoopHeld: boolean;
  /** What `process.exit` has given to `System.exit`. */
  exitStatus?: number;
  /** Undefined in a stock Node. */
  headStart?: HeadStart;
}

export const lifecycle: () => Lifecycle = perRuntime(() => ({
  isInstalled: false,
  isLaunched: false,
  hooksRan: false,
  isClosed: false,
  isLoopHeld: false,
}));
