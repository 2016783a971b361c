import type { Internal } from "./internal";

/** What Java and TypeScript use of the JDK. */
export const JDK_INTERNALS = {
  "jdk-caller-sensitive": {
    owner: "the JDK",
    uses: "the annotation `CallerSensitive`",
    without: "fallback",
    effect: "Every method of the JDK is called through a class of the application's, which is slower.",
    probe: "java",
  },
  "jdk-list-classes": {
    owner: "the JDK",
    uses: "the classes behind `List.of` and `Arrays.asList`",
    without: "fallback",
    effect: "A loop over a list takes two calls for each element.",
    probe: "java",
  },
  "jdk-shutdown-hooks": {
    owner: "the JDK",
    uses: "`Shutdown.shutdown`",
    without: "warning",
    effect: "In a launched JVM, Java's shutdown hooks run only if the main thread has used Java, and only at the exit.",
    probe: "java",
  },
  "jdk-idle-frames": {
    owner: "the JDK",
    uses: "the methods in which a pool's idle threads wait",
    without: "warning",
    effect: "A deadlock through a latch or a future ends only at `tsjni.lockTimeout`.",
    probe: "java",
  },
  "jdk-thread-dump": {
    owner: "the JDK",
    uses: "a thread dump's words for a wait on a class's initialiser",
    without: "warning",
    effect: "A deadlock through a static initialiser is not found.",
    probe: "java",
  },
} satisfies Record<string, Internal>;
