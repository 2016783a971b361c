import { Failure } from "../../1-base/failure";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";
import { requireLinkable } from "./linkable";

const OLDEST_MINOR: number = 28;
const REMEDY: string =
  "  Use a system or a container with glibc 2.28 and GCC 8's libstdc++, or later, as RHEL 8 and Debian 10 have.";

export function checkLibc(): string {
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  const version = header.glibcVersionRuntime;
  if (!version) throw new Failure(`This system's C library is not glibc. Alpine's musl does not work.\n${REMEDY}`);
  const [major, minor] = version.split(".").map(Number);
  if (major === 2 && minor < OLDEST_MINOR) throw new Failure(`glibc ${version} is too old.\n${REMEDY}`);
  requireLinkable(`${nativeDirectoryOf(thisTarget())}/tsjni.node`, REMEDY);
  return `glibc ${version}`;
}
