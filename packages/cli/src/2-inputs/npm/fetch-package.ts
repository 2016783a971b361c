import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { digestOf } from "../../../../core/src/01-system/digest";
import { SYSTEM } from "../../../../core/src/01-system/systems";
import { cached } from "../../1-base/cache";
import { Failure } from "../../1-base/failure";

/**
 * Returns the folder of an npm package, unpacked in the cache. None of its scripts run.
 * `spec` names one exact version, because a cached package is never fetched again.
 */
export function fetchPackage(spec: string, integrity?: string, progress?: (message: string) => void): Promise<string> {
  const digest = digestOf(`${spec}\n${integrity ?? ""}`);
  const key = `${spec
    .replace(/[^\w.]+/g, "-")
    .replace(/^-/, "")
    .slice(-80)}-${digest.slice(0, 12)}`;
  return cached(key, async (staging) => {
    progress?.(`Fetching ${spec} with npm`);
    await unpackPackage(spec, integrity, staging);
  });
}

/** Unpacks these files of a package into a folder, or else all of them. */
export async function unpackPackage(
  spec: string,
  integrity: string | undefined,
  folder: string,
  files: string[] = [],
): Promise<void> {
  const download = await mkdtemp(join(folder, ".download-"));
  await runNpm(["pack", `--pack-destination=${download}`, "--", spec], `fetch ${spec}`);
  const tarball = join(download, (await readdir(download))[0]);
  if (integrity) await verify(tarball, spec, integrity);
  try {
    const { extract }: typeof import("tar") = require("tar");
    const options = { file: tarball, cwd: folder, strip: 1, preserveOwner: false, strict: true, sync: true } as const;
    extract(
      options,
      files.map((file) => `package/${file}`),
    );
  } catch (cause) {
    const remedy = "Check that the cache's disk has room, or set TSJNI_CACHE.";
    throw new Failure(`Cannot unpack ${spec}.\n  ${(cause as Error).message}\n  ${remedy}`, { cause });
  }
  await rm(download, { recursive: true });
}

/** npm knows the user's registry, proxy and credentials. Gives what it has printed. */
export async function runNpm([command, ...args]: string[], purpose: string): Promise<string> {
  // Inside `npm pack --dry-run` it would inherit that flag.
  const flags = ["--ignore-scripts", "--dry-run=false", "--loglevel=error"];
  try {
    const { file, args: words, options } = SYSTEM.invocationOf("npm", [command, ...flags, ...args], process.env);
    return (await promisify(execFile)(file, words, options)).stdout;
  } catch (cause) {
    const { code, stderr, message } = cause as NodeJS.ErrnoException & { stderr?: string };
    const detail =
      code === "ENOENT"
        ? "npm is not on the PATH. Install it."
        : `${(stderr || message).trim().replaceAll("\n", "\n  ")}\n  Check the network and your npm configuration.`;
    throw new Failure(`Cannot ${purpose}.\n  ${detail}`, { cause });
  }
}

async function verify(tarball: string, spec: string, integrity: string): Promise<void> {
  const [algorithm] = integrity.split("-");
  const actual = `${algorithm}-${createHash(algorithm)
    .update(await readFile(tarball))
    .digest("base64")}`;
  if (actual === integrity) return;
  throw new Failure(
    `The download of ${spec} is not the pinned one.\n  Expected ${integrity}\n  Received ${actual}\n` +
      "  Run `npm cache verify`, and check which registry npm uses.",
  );
}
