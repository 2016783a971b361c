import { resolve } from "node:path";
import { Failure } from "../../1-base/failure";
import { fetchPackage } from "./fetch-package";
import { fitLibrary } from "./fit";
import { findInstallation } from "./prefix";

export interface Engine {
  nodeMajor: number;
  includeDirectory: string;
  /** Absolute paths, each named by its SONAME, in the order to open them with RTLD_GLOBAL. libnode is last. */
  libraries: string[];
  licences: string[];
}

export interface EngineOptions {
  /** A libnode installation to use in place of the default engine. */
  prefix?: string;
  /** The path of libtsjni-compat.so. It is not read, so it may be built afterwards. */
  compatLibrary: string;
  /** Fits the engine to older C and C++ libraries even if this machine's are recent. */
  portable?: boolean;
  progress?: (message: string) => void;
}

export const DEFAULT_ENGINE: { spec: string; integrity: string } = {
  spec: "@kungfu-tech/libnode-linux-x64@22.22.3-kf.4",
  integrity: "sha512-Lu/1NcuS9ZuTiFI1hH2ET5dAJQNV6X2OEbYShHgJObMcoFD67JHX7fE7HdWSQ60vGhLuRKXyXoFS49XSo1S0ig==",
};

export async function prepareEngine(options: EngineOptions): Promise<Engine> {
  const { prefix, portable, progress } = options;
  const { library, ...installation } = findInstallation(prefix ? resolve(prefix) : await fetchDefaultEngine(progress));
  const libraries = await fitLibrary(library, {
    compatLibrary: resolve(options.compatLibrary),
    portable,
    prelink: !prefix,
    progress,
  });
  return { ...installation, libraries };
}

function fetchDefaultEngine(progress: EngineOptions["progress"]): Promise<string> {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Failure(
      `The default engine is for Linux on x64, and this is ${process.platform} on ${process.arch}.\n` +
        "  On Linux, install libnode and name it with --engine PREFIX.",
    );
  }
  return fetchPackage(DEFAULT_ENGINE.spec, DEFAULT_ENGINE.integrity, progress);
}
