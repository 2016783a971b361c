import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { os } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";
import { expandClassPath } from "../../02-installation/class-path";
import { findJavaHome } from "../../02-installation/find-jvm";
import { type MavenRequest, parseArtifact, parseRepository } from "../../02-installation/maven/request";
import { RUNTIME_DIRECTORY } from "../../02-installation/runtime-directory";
import { isMapperName, MAPPER_FORM, requireValues, type Values } from "../../02-installation/values-setting";
import { nativeCalls } from "../../06-jni/addon/calls";
import type { Launch } from "../../06-jni/addon/process";
import { nativeProcess } from "../../06-jni/addon/process";
import { type Known, knownStatic } from "../../06-jni/known";
import { libraries } from "../../09-library/libraries";
import { forgetShapesOf } from "../../12-kinds/registries";
import { bindingsIn, type SuitePart } from "../../14-api/bindings/suite";
import { applySettings } from "../node/apply-settings";
import { exitTogether } from "../node/exit";
import { requireInternals } from "../node/internals";
import { lifecycle } from "../node/lifecycle";
import { makeStandardStreamsBlock } from "../node/streams";
import { serveLibraries } from "./connection";
import { installAddon } from "./install";
import { Jvm } from "./jvm";
import { removeStandIns, writeStandIns } from "./stand-ins";

const applyOptions: Known<string> = knownStatic(".Options", "applyDefaults", "()LString;");

function requireText(value: unknown, what: string): string {
  if (typeof value === "string" && !value.includes("\0")) return value;
  throw new TypeError(`${what} must be a string without NUL, but got ${String(value)}.`);
}

/** Describes the JVM that Node starts in its own process. */
export class JvmBuilder {
  #javaHome: string | undefined;
  readonly #classPath: string[] = [];
  readonly #maven: MavenRequest = { artifacts: [], repositories: [] };
  readonly #modulePath: string[] = [];
  readonly #options: string[] = [];
  readonly #standIns: string[] = [];
  readonly #parts: SuitePart[] = [];
  #values: Values = "exact";
  #mapper: string | undefined;

  /** A JDK's folder. Without it, JAVA_HOME is used, and then `java` on the PATH. */
  javaHome(path: string): this {
    this.#javaHome = requireText(path, "javaHome");
    return this;
  }

  /** Adds folders and jars. `lib/*` is every jar in `lib`. */
  classpath(...entries: string[]): this {
    this.#classPath.push(...expandClassPath(entries.map((entry) => requireText(entry, "A class path entry"))));
    return this;
  }

  /** Adds Maven artifacts, each as `group:artifact:version`, with all that they need. They follow `classpath`. */
  maven(...coordinates: string[]): this {
    this.#maven.artifacts.push(...coordinates.map((each) => parseArtifact(requireText(each, "A Maven artifact"))));
    return this;
  }

  /** Adds a URL or a folder for `maven` to look in. `id` is what `settings.xml` calls it. */
  mavenRepository(id: string, location: string): this {
    this.#maven.repositories.push(
      parseRepository(requireText(id, "A repository's id"), requireText(location, "A repository's location"), "."),
    );
    return this;
  }

  /** Adds modules, or folders of them. All are resolved. */
  modulePath(...entries: string[]): this {
    this.#modulePath.push(...expandClassPath(entries.map((entry) => requireText(entry, "A module path entry"))));
    return this;
  }

  /** Adds JVM options, such as `-Xmx1g` or `--add-opens=java.base/java.lang=ALL-UNNAMED`. */
  option(...options: string[]): this {
    for (const option of options) {
      if (option === "-XX:+AllowUserSignalHandlers") {
        throw new TypeError(`With ${option}, the JVM would leave SIGSEGV to Node, and crash. Remove that option.`);
      }
      if (
        !/^-(?!cp$|classpath$|-class-path|jar$|-[\w-]+ |-(add|patch|module)-[\w-]+$)/.test(
          requireText(option, "An option"),
        )
      ) {
        throw new TypeError(
          `"${option}" is no JVM option. Join a value with "=", and give the class path to classpath().`,
        );
      }
    }
    this.#options.push(...options);
    return this;
  }

  /** Sets a system property. The run-time options are the properties `tsjni.*`. */
  property(name: string, value: string | number | boolean): this {
    if (!/^[^=]+$/.test(requireText(name, "A property's name"))) throw new TypeError(`"${name}" is no property name.`);
    return this.option(`-D${name}=${value}`);
  }

  /** Lets `System.loadLibrary(name)` succeed without a built library, for classes whose natives are linked here. */
  standIn(...libraryNames: string[]): this {
    const wrong = libraryNames.find((name) => !SYSTEM.allowsName(requireText(name, "A library's name")));
    if (wrong !== undefined) throw new TypeError(`"${wrong}" is no library name.`);
    this.#standIns.push(...libraryNames);
    return this;
  }

  /** How Java's values arrive in this program's own code. A built library has a setting of its own. */
  values(values: "exact" | "json"): this {
    this.#values = requireValues(values);
    return this;
  }

  /** Has Jackson convert this program's values under `json`. `method` is a static one that gives an ObjectMapper. */
  mapper(method: string): this {
    if (!isMapperName(method)) throw new TypeError(`mapper is ${MAPPER_FORM}, but got ${JSON.stringify(method)}.`);
    this.#mapper = method;
    return this;
  }

  /** Binds these natives at the launch. */
  link(...parts: SuitePart[]): this {
    bindingsIn(parts);
    this.#parts.push(...parts);
    return this;
  }

  /** Starts the JVM. A process can have only one, ever. */
  launch(): Jvm {
    installAddon();
    const launch = nativeProcess.earlierLaunch() || nativeCalls.hasJvm() ? undefined : this.#start();
    if (!launch?.isOwn) {
      throw new Error(
        "A process can start only one JVM, and this one has done so. Use Jvm.current(), or launchOnce() in tests.",
      );
    }
    return this.#join(launch);
  }

  /**
   * Starts the JVM, or links into the one that an equal builder has started, on any thread. Test files that share a
   * process use this.
   */
  launchOnce(): Jvm {
    installAddon();
    const launch = nativeProcess.earlierLaunch() ?? (nativeCalls.hasJvm() ? undefined : this.#start());
    if (!launch) return this.launch();
    if (launch.description !== this.#description()) {
      throw new Error(
        `The JVM of this process was launched differently, so share one builder.\n  Then: ${launch.description}\n  Now: ${this.#description()}`,
      );
    }
    return this.#join(launch);
  }

  #start(): Launch {
    const missing = [...this.#classPath, ...this.#modulePath].find((entry) => !existsSync(entry));
    if (missing) process.emitWarning(`${missing} does not exist, so the JVM will find no classes there.`);
    const home = findJavaHome(this.#javaHome);
    const jars = this.#mavenJars(home);
    const standIns = this.#standIns.length > 0 ? writeStandIns(this.#standIns) : undefined;
    const options = this.#jvmOptions(jars, standIns);
    const launch = nativeProcess.launch(join(home, SYSTEM.jvmLibrary), options, RUNTIME_DIRECTORY, this.#description());
    if (standIns) removeStandIns(standIns, launch.isOwn && !launch.failure ? "at exit" : "now");
    return launch;
  }

  #join({ failure }: Launch): Jvm {
    if (failure) throw new Error(`${failure}\n  Its options were: ${this.#options.join(" ") || "none"}`);
    if (!lifecycle().isLaunched) {
      lifecycle().isLaunched = true;
      makeStandardStreamsBlock();
      libraries().isOutsideInUse = true;
      serveLibraries(exitTogether, false)();
      libraries().outside.tenure.options = applySettings(applyOptions(), false);
    }
    requireInternals();
    const { outside } = libraries();
    if (outside.mapper !== this.#mapper) forgetShapesOf(outside);
    Object.assign(outside, { values: this.#values, mapper: this.#mapper });
    return Jvm.current().link(...this.#parts);
  }

  #description(): string {
    return JSON.stringify([
      this.#javaHome,
      this.#classPath,
      this.#maven,
      this.#modulePath,
      this.#options,
      this.#standIns,
    ]);
  }

  #mavenJars(javaHome: string): string[] {
    if (this.#maven.artifacts.length === 0) return [];
    // Loaded late, so that other programs do not pay for node:crypto and node:child_process at every start.
    const {
      resolveArtifacts,
    }: typeof import("../../02-installation/maven/resolve") = require("../../02-installation/maven/resolve");
    return resolveArtifacts(this.#maven, javaHome);
  }

  #jvmOptions(jars: string[], standIns: string | undefined): string[] {
    const LIBRARY_PATH = "-Djava.library.path=";
    // An empty class path would mean the working directory.
    const classPath = [...this.#classPath, ...jars].join(delimiter) || os().devNull;
    const options = ["--enable-native-access=ALL-UNNAMED", `-Djava.class.path=${classPath}`, ...this.#options];
    if (this.#modulePath.length > 0)
      options.push(`--module-path=${this.#modulePath.join(delimiter)}`, "--add-modules=ALL-MODULE-PATH");
    if (standIns === undefined) return options;
    const given = options.findLast((option) => option.startsWith(LIBRARY_PATH))?.slice(LIBRARY_PATH.length);
    return [...options, `${LIBRARY_PATH}${standIns}${delimiter}${given ?? SYSTEM.defaultLibraryPath()}`];
  }
}
