import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../../packages/cli/src/1-base/failure";
import { DEFAULT_ENGINE } from "../../../packages/cli/src/2-inputs/engine/engine";
import type { Target } from "../../../packages/core/src/02-installation/target";
import { fetchNode } from "../../nodes";
import { BUILD } from "../../workspace";
import { crossCompilerFor, TOOLCHAINS } from "../compilers";
import { unpackDebianPackages } from "../debian";
import type { Emulator } from "../emulator";

/** Time limits are so many times as long. */
const SLOWDOWN: number = 10;

const CPUS: Readonly<Record<string, { debian: string; qemu: string; machine: string }>> = {
  "linux-x64": { debian: "amd64", qemu: "x86_64", machine: "3e" },
  "linux-arm64": { debian: "arm64", qemu: "aarch64", machine: "b7" },
};
const SYSTEM_PACKAGES: readonly string[] = [
  ...["openjdk-17-jdk-headless", "openjdk-17-jre-headless"],
  ...["libc6", "libstdc++6", "libgcc-s1", "libatomic1", "zlib1g"],
];

/** The arguments of `unshare` for a command in which the CPU's programs start by themselves, children too. */
function withEmulator(target: Target, emulator: string): string[] {
  const { machine } = CPUS[target];
  // An ELF header's type, which is a program or a library, and then its CPU.
  const rule = join(BUILD, `binfmt-${target}`);
  writeFileSync(rule, `:${target}:M:16:\\x02\\x00\\x${machine}\\x00:\\xfe\\xff\\xff\\xff:${emulator}:F`);
  // The registration belongs to the new namespace, and ends with it.
  const script = 'mount -t binfmt_misc none "$1" && cat "$2" >"$1/register" && shift 2 && exec "$@"';
  const prefix = ["--user", "--map-root-user", "--mount", "sh", "-c", script, "sh", "/proc/sys/fs/binfmt_misc", rule];
  const { status, stderr, error } = spawnSync("unshare", [...prefix, "true"], { encoding: "utf8" });
  if (status === 0) return prefix;
  throw new Failure(
    `Cannot set up the emulator: ${error?.message ?? stderr.trim()}\n  It needs Linux 6.7 or later, with user namespaces.`,
  );
}

/** The emulator, and the root of the files that its programs need. */
export function fetchQemu(target: Target): { qemu: string; system: string; javaHome: string } {
  const { debian, qemu } = CPUS[target];
  const system = unpackDebianPackages(`system-${target}`, { packages: SYSTEM_PACKAGES, architecture: debian });
  return {
    qemu: join(unpackDebianPackages("qemu", { packages: ["qemu-user-static"] }), `usr/bin/qemu-${qemu}-static`),
    system,
    javaHome: join(system, `usr/lib/jvm/java-17-openjdk-${debian}`),
  };
}

/** A `java` and a `node` of another CPU. */
export async function startQemu(target: Target): Promise<Emulator> {
  const { qemu, system, javaHome } = fetchQemu(target);
  return {
    means: "under emulation",
    suites: ["conformance", "engine/same-as-stock", "platforms/linux", "robustness"],
    platform: {
      javaHome,
      node: join(await fetchNode(DEFAULT_ENGINE, target), "bin/node"),
      slowdown: SLOWDOWN,
      // macOS has the same CPU, so its calling convention is tested here.
      apple: { ...crossCompilerFor("darwin-arm64"), flags: TOOLCHAINS["darwin-arm64"].clangFlags?.("darwin-arm64") },
    },
    env: { QEMU_LD_PREFIX: system },
    prefix: ["unshare", ...withEmulator(target, qemu)],
  };
}
