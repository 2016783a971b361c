import type { Target } from "../../../packages/core/src/02-installation/target";
import { findDebianCompiler, unpackCompiler } from "../debian-compilers";
import type { Toolchain } from "../toolchain";

function tripleOf(target: Target): string {
  return target === "linux-x64" ? "x86_64-linux-gnu" : "aarch64-linux-gnu";
}

export const linuxToolchain: Toolchain = {
  folder: "linux",
  find: (target) => findDebianCompiler(target, [`${tripleOf(target)}-g++`]),
  fetch(target): void {
    const triple = tripleOf(target).replace("_", "-");
    unpackCompiler(target, [`g++-${triple}`, `binutils-${triple}`]);
  },
  settings: async () => ({ CMAKE_SYSTEM_NAME: "Linux" }),
};
