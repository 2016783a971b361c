import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../../packages/cli/src/1-base/failure";
import { DEFAULT_ENGINE } from "../../../packages/cli/src/2-inputs/engine/engine";
import type { Target } from "../../../packages/core/src/01-base/installation/target";
import { fetchNode } from "../../nodes";
import { BUILD } from "../../workspace";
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
function withEmulator(target: Target): string[] {
  const { qemu, machine } = CPUS[target];
  const emulator = join(
    unpackDebianPackages("qemu", { packages: ["qemu-user-static"] }),
    `usr/bin/qemu-${qemu}-static`,
  );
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

/** A `java` and a `node` of another CPU. */
export async function startQemu(target: Target): Promise<Emulator> {
  const { debian } = CPUS[target];
  const system = unpackDebianPackages(`system-${target}`, { packages: SYSTEM_PACKAGES, architecture: debian });
  return {
    means: "under emulation",
    suites: ["conformance", "engine/same-as-stock", "platforms/linux", "robustness"],
    platform: {
      javaHome: join(system, `usr/lib/jvm/java-17-openjdk-${debian}`),
      node: join(await fetchNode(DEFAULT_ENGINE, target), "bin/node"),
      slowdown: SLOWDOWN,
    },
    env: { QEMU_LD_PREFIX: system },
    prefix: ["unshare", ...withEmulator(target)],
  };
}
