/** A program to start with no shell, and the options that `spawn` needs for it. */
export interface Invocation {
  file: string;
  args: string[];
  options: { env: NodeJS.ProcessEnv; windowsVerbatimArguments?: boolean };
}

/** All that differs between operating systems. The first members also serve a build for another machine. */
export interface System {
  /** What `System.loadLibrary(name)` looks for. */
  libraryFile(name: string): string;
  /** One of tsjni's own libraries. */
  moduleFile(name: string): string;
  programFile(name: string): string;
  /** The library that starts the engine. */
  embeddingFile: string;
  /** Whether that also holds the calls to V8. */
  embeddingHasV8: boolean;
  /** From a JDK's folder. */
  jvmLibrary: string;
  launcherLibrary: string;
  /** Whether a file of this name can be made. */
  allowsName(name: string): boolean;
  /** Whether names that differ only in letter case are usually one file. */
  ignoresCase: boolean;

  /** Whether its files say that they are programs, and any user may make symbolic links. */
  hasModes: boolean;
  /** Whether a library can be deleted while a process runs it. */
  removesRunningFiles: boolean;
  /** The folder in which each of the user's programs has its cache. */
  cacheHome(): string;
  /** What `java.library.path` is unless it is set. */
  defaultLibraryPath(): string;
  /** How to run a tool on the PATH, such as npm. No argument is ever read as code. */
  invocationOf(tool: string, args: readonly string[], env: NodeJS.ProcessEnv): Invocation;
  /** A command line may have no more characters. */
  longestCommand: number;
  /** A descriptor for the terminal on a standard one, which Node can use without disturbing Java. */
  reopenTerminal(fd: number): number;
  /** Whether a terminal shows UTF-8 that is written to its descriptor. */
  terminalTakesBytes: boolean;
  /** Whether setting `process.env.TZ` and deleting it leaves that time zone in force. */
  keepsTimeZone: boolean;
}
