import { existsSync } from "node:fs";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";

const MAJORS: readonly number[] = [20, 22, 24, 26];

export function checkNode(): string {
  const { versions, platform, arch } = process;
  if (platform !== "linux" || arch !== "x64")
    throw new Failure(`This is ${platform} on ${arch}, and tsjni is built for Linux on x64.\n  Use such a container.`);
  const [major, minor] = versions.node.split(".").map(Number);
  if (!MAJORS.includes(major) || (major === 20 && minor < 17))
    throw new Failure(`Node ${versions.node} is not supported.\n  Install Node 20 (20.17 or later), 22, 24 or 26.`);
  if (!existsSync(distributed(`runtime/v8-${major}.so`))) {
    throw new Failure(
      `This tsjni was built for another Node than ${versions.node}, so tsjni run and Jvm.builder() cannot work.\n` +
        "  Install tsjni again with this Node, or from a packed tarball.",
    );
  }
  return `${versions.node} at ${process.execPath}`;
}
