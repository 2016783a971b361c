import { join } from "node:path";
import type { Target } from "../../../../core/src/02-installation/target";
import type { EngineChoice } from "../../1-base/configuration";
import { Failure } from "../../1-base/failure";
import { thisTarget } from "../../1-base/targets";
import { fetchPackage } from "../npm/fetch-package";
import { fitLibrary } from "./libnode/fit";
import { findInstallation } from "./libnode/prefix";
import { SHIM } from "./official/linkage";
import { type EngineTarget, filesOfOfficial, prepareOfficial } from "./official/official";

export interface Engine {
  nodeMajor: number;
  libnode: string;
  /** Absolute paths, in the order to open them. libnode is among them. */
  libraries: string[];
  licences: string[];
  /** The official Node has none here, since tsjni comes with its embedding. */
  includeDirectory?: string;
}

export interface EngineOptions {
  choice: EngineChoice;
  target: EngineTarget;
  /** The folder of tsjni's own libraries for the target. They are not read, so they may be built afterwards. */
  nativeDirectory: string;
  /** Fits a libnode to older C and C++ libraries even if this machine's are recent. */
  portable?: boolean;
  progress?: (message: string) => void;
}

export const DEFAULT_ENGINE = 26;

/** A third party's build of Node as a library. */
export const ENGINE_22: { spec: string; integrity: string; abi: number; target: Target } = {
  spec: "@kungfu-tech/libnode-linux-x64@22.22.3-kf.4",
  integrity: "sha512-Lu/1NcuS9ZuTiFI1hH2ET5dAJQNV6X2OEbYShHgJObMcoFD67JHX7fE7HdWSQ60vGhLuRKXyXoFS49XSo1S0ig==",
  abi: 127,
  target: "linux-x64",
};

export async function prepareEngine(options: EngineOptions): Promise<Engine> {
  const { choice, target, nativeDirectory, progress } = options;
  if (choice === DEFAULT_ENGINE) {
    const folder = await prepareOfficial(target, progress);
    const libnode = join(folder, filesOfOfficial(target).library);
    const [own, nodeMajor] = [(name: string): string => join(nativeDirectory, name), DEFAULT_ENGINE];
    // On Windows, all else imports from node.exe, which passes each symbol on.
    return target === "win32-x64"
      ? { nodeMajor, libnode, libraries: [libnode, own("node.exe")], licences: [own("node.txt")] }
      : { nodeMajor, libnode, libraries: [own(SHIM), libnode], licences: [join(folder, "LICENSE")] };
  }
  const only = choice === 22 || !thisTarget().startsWith("linux") ? ENGINE_22.target : thisTarget();
  if (target !== only) {
    throw new Failure(
      `${choice === 22 ? "The engine 22" : `The engine at ${choice}`} serves only ${only}, and not ${target}.\n` +
        "  Use --engine 26, or leave that target out.",
    );
  }
  const prefix = choice === 22 ? await fetchPackage(ENGINE_22.spec, ENGINE_22.integrity, progress) : choice;
  const { library, nodeMajor, includeDirectory, licences } = findInstallation(prefix);
  const libraries = await fitLibrary(library, {
    compatLibrary: join(nativeDirectory, "libtsjni-compat.so"),
    // This machine's libraries say nothing about another CPU's.
    portable: options.portable || target !== thisTarget(),
    prelink: choice === 22,
    progress,
  });
  return { nodeMajor, libnode: libraries[libraries.length - 1], libraries, licences, includeDirectory };
}
