import { execFileSync } from "node:child_process";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { progress, runQuietly, toolFolder } from "../workspace";

const KEYRING: string = "/usr/share/keyrings/debian-archive-keyring.gpg";

/** The one that this machine has its own release from. */
function mirror(): string {
  const listed = execFileSync("apt-get", ["--print-uris", "update"], { encoding: "utf8" });
  const found = /^'(\S+\/debian)\/dists\//m.exec(listed)?.[1];
  if (!found) throw new Failure("This needs a mirror of Debian among apt's sources.");
  return found;
}

/** A package's links lead to absolute paths, which are meant to start at the folder. */
function confineLinks(root: string, folder: string = root): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    const status = lstatSync(path);
    if (status.isDirectory()) confineLinks(root, path);
    if (!status.isSymbolicLink() || !readlinkSync(path).startsWith("/")) continue;
    const target = relative(dirname(path), join(root, readlinkSync(path)));
    rmSync(path);
    symlinkSync(target, path);
  }
}

export interface Unpacking {
  packages: readonly string[];
  /** Debian's name for a CPU. The default is this machine's. */
  architecture?: string;
  /** Also takes what the packages need and this machine lacks. */
  withNeeds?: boolean;
  /** Another release of Debian than the machine's, such as "trixie". */
  release?: string;
  /** Does what the packages' own scripts would. It gets the files, and the path that they will have. */
  finish?(unpacked: string, folder: string): void;
}

/** Unpacks packages from the machine's apt sources into a folder of `.tools`, once. It needs no root. */
export function unpackDebianPackages(name: string, unpacking: Unpacking): string {
  const { packages, architecture, withNeeds, release, finish } = unpacking;
  const folder = toolFolder(name);
  if (existsSync(folder)) return folder;
  progress(`Fetching ${packages.join(", ")} with apt`);
  const work = `${folder}.partial`;
  const [archives, root] = [join(work, "archives"), join(work, "root")];
  rmSync(work, { recursive: true, force: true });
  for (const each of ["lists/partial", "archives/partial", "root"]) mkdirSync(join(work, each), { recursive: true });
  writeFileSync(join(work, "status"), "");
  if (release) writeFileSync(join(work, "sources.list"), `deb [signed-by=${KEYRING}] ${mirror()} ${release} main\n`);
  const settings = [
    ...[
      `Dir::State::Lists=${join(work, "lists")}`,
      `Dir::Cache=${work}`,
      "Debug::NoLocking=1",
      "APT::Sandbox::User=root",
    ],
    ...(architecture
      ? [
          `APT::Architecture=${architecture}`,
          `APT::Architectures=${architecture}`,
          `Dir::State::status=${join(work, "status")}`,
        ]
      : []),
    ...(release
      ? [
          `Dir::Etc::SourceList=${join(work, "sources.list")}`,
          "Dir::Etc::SourceParts=-",
          `Dir::State::status=${join(work, "status")}`,
        ]
      : []),
  ].flatMap((setting) => ["-o", setting]);
  runQuietly("apt-get", [...settings, "update"]);
  const fetch = withNeeds
    ? ["install", "--download-only", "--reinstall", "--no-install-recommends", "--yes"]
    : ["download"];
  runQuietly("apt-get", [...settings, ...fetch, ...packages], { cwd: archives });
  for (const file of readdirSync(archives).filter((each) => each.endsWith(".deb")))
    runQuietly("dpkg-deb", ["--extract", join(archives, file), root]);
  confineLinks(root);
  finish?.(root, folder);
  renameSync(root, folder);
  rmSync(work, { recursive: true });
  return folder;
}
