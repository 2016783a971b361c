import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { requireLinkable } from "./linkable";

const OLDEST_MINOR: number = 34;
const REMEDY: string =
  "  Use a system or a container with glibc 2.34 and GCC 12's libstdc++, or later, such as Debian 12.";

export function checkLibc(): string {
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  const version = header.glibcVersionRuntime;
  if (!version) throw new Failure(`This system's C library is not glibc. Alpine's musl does not work.\n${REMEDY}`);
  const [major, minor] = version.split(".").map(Number);
  if (major === 2 && minor < OLDEST_MINOR) throw new Failure(`glibc ${version} is too old.\n${REMEDY}`);
  requireLinkable(distributed("runtime/tsjni.node"), REMEDY);
  return `glibc ${version}`;
}
