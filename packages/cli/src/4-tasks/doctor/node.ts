import { existsSync } from "node:fs";
import { SYSTEM } from "../../../../core/src/01-system/systems";
import { Failure } from "../../1-base/failure";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";

const MAJORS: readonly number[] = [20, 22, 24, 26];

export function checkNode(): string {
  const { versions } = process;
  const nativeDirectory = nativeDirectoryOf(thisTarget());
  const [major, minor] = versions.node.split(".").map(Number);
  if (!MAJORS.includes(major) || (major === 20 && minor < 17))
    throw new Failure(`Node ${versions.node} is not supported.\n  Install Node 20 (20.17 or later), 22, 24 or 26.`);
  if (!existsSync(`${nativeDirectory}/${SYSTEM.moduleFile(`v8-${major}`)}`)) {
    throw new Failure(
      `This tsjni was built for another Node than ${versions.node}, so tsjni run and Jvm.builder() cannot work.\n` +
        "  Install tsjni again with this Node, or from a packed tarball.",
    );
  }
  return `${versions.node} at ${process.execPath}`;
}
