import { constants, openSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { os } from "./built-ins";
import type { System } from "./system";

function posixSystem(
  suffix: string,
  libraryPath: () => (string | undefined)[],
  terminal: (fd: number) => string,
): System {
  return {
    libraryFile: (name) => `lib${name}${suffix}`,
    moduleFile: (name) => name + suffix,
    programFile: (name) => name,
    embeddingFile: `embed${suffix}`,
    embeddingHasV8: true,
    jvmLibrary: `lib/server/libjvm${suffix}`,
    launcherLibrary: `lib/libjli${suffix}`,
    allowsName: (name) => /^[^/\0]+$/.test(name),
    ignoresCase: suffix === ".dylib",
    hasModes: true,
    removesRunningFiles: true,
    cacheHome(): string {
      const xdg = process.env.XDG_CACHE_HOME;
      // The XDG specification says to ignore a relative path.
      return xdg && isAbsolute(xdg) ? xdg : join(os().homedir(), ".cache");
    },
    defaultLibraryPath: () => libraryPath().filter(Boolean).join(":"),
    invocationOf: (file, args, env) => ({ file, args: [...args], options: { env } }),
    longestCommand: Number.POSITIVE_INFINITY,
    // Opened again, a terminal has flags of its own, and still takes `setRawMode`.
    reopenTerminal: (fd) => openSync(terminal(fd), constants.O_RDWR | constants.O_NOCTTY),
    terminalTakesBytes: true,
    keepsTimeZone: false,
  };
}

export const linux: System = posixSystem(
  ".so",
  () => [process.env.LD_LIBRARY_PATH, "/usr/java/packages/lib:/usr/lib64:/lib64:/lib:/usr/lib"],
  (fd) => `/proc/self/fd/${fd}`,
);

export const macos: System = posixSystem(
  ".dylib",
  () => [process.env.DYLD_LIBRARY_PATH, "/Library/Java/Extensions:/usr/lib/java"],
  (fd) => (fd === 0 ? "/dev/tty" : `/dev/fd/${fd}`),
);
