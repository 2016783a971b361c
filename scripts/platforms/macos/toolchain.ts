import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { progress, runQuietly, toolFolder } from "../../workspace";
import type { Toolchain } from "../toolchain";
import { requireLinkable } from "./linkable";

const VERSION: string = "0.17.1";
/** Zig has a C++ compiler and a linker for macOS, with the system's headers. The wheel is its makers' own. */
export const ZIG_HOME: string = join(toolFolder(`zig-${VERSION}`), "ziglang");
/** The oldest that Node 24 runs on. */
export const ZIG_TARGET: string = "aarch64-macos.13.5";
const COMPILER: string = join(ZIG_HOME, "macos-c++");

/** The system's own C++ library is used, so the headers must ask nothing of it that an older one lacks. */
function headerFlags(): string[] {
  const folders = ["libcxx/include", "libcxxabi/include", "libc/include/any-darwin-any"];
  const settings = [
    ...[
      "ABI_VERSION=1",
      "ABI_NAMESPACE=__1",
      "HAS_VENDOR_AVAILABILITY_ANNOTATIONS=1",
      "HARDENING_MODE=_LIBCPP_HARDENING_MODE_NONE",
    ],
    ...["THREADS", "MONOTONIC_CLOCK", "LOCALIZATION", "FILESYSTEM", "WIDE_CHARACTERS", "UNICODE"].map(
      (name) => `HAS_${name}=1`,
    ),
    ...["ASSERTION_SEMANTIC_DEFAULT=_LIBCPP_ASSERTION_SEMANTIC_IGNORE", "PSTL_BACKEND_SERIAL"],
  ];
  return [
    ...["--target=arm64-apple-macos13.5", "-nostdlibinc", ...settings.map((each) => `-D_LIBCPP_${each}`)],
    ...folders.flatMap((folder, index) => [index < 2 ? "-isystem" : "-idirafter", join(ZIG_HOME, "lib", folder)]),
  ];
}

export const macosToolchain: Toolchain = {
  folder: "macos",
  find: () => (existsSync(COMPILER) ? { command: COMPILER, env: {} } : undefined),
  fetch(): void {
    progress(`Installing Zig ${VERSION} with pip`);
    const home = join(ZIG_HOME, "..");
    runQuietly("python3", ["-m", "venv", join(home, "python")]);
    runQuietly(join(home, "python/bin/pip"), [
      "install",
      "--only-binary=:all:",
      "--no-compile",
      "--upgrade",
      `--target=${home}`,
      `ziglang==${VERSION}`,
    ]);
    // `zig c++` would spend minutes on a C++ library of its own. This is the compiler inside it.
    const script =
      '#!/bin/sh\nexec "$(dirname "$0")/zig" clang -isystem "$(dirname "$0")/lib/libcxx/include" -isystem "$(dirname "$0")/lib/include" "$@"\n';
    writeFileSync(COMPILER, script, { mode: 0o755 });
  },
  async settings(): Promise<Record<string, string>> {
    // CMake would try the compiler by linking a program with it.
    const known = ["CXX", "ASM"].flatMap((language) => [
      [`CMAKE_${language}_COMPILER_ID`, "Clang"],
      [`CMAKE_${language}_COMPILER_ID_RUN`, "TRUE"],
      [`CMAKE_${language}_COMPILER_FORCED`, "TRUE"],
    ]);
    return {
      ...Object.fromEntries(known),
      CMAKE_SYSTEM_NAME: "Generic",
      TSJNI_ZIG: join(ZIG_HOME, "zig"),
      TSJNI_ZIG_TARGET: ZIG_TARGET,
      TSJNI_FLAGS: headerFlags().join(";"),
    };
  },
  finish: (output, _target, majors) =>
    requireLinkable(
      readdirSync(output).map((name) => join(output, name)),
      majors,
      ZIG_HOME,
    ),
  clangFlags: headerFlags,
};
