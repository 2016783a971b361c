import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { cacheDirectory, cached } from "../../src/1-base/cache";
import { fetchPackage } from "../../src/2-inputs/npm/fetch-package";
import { useScratch } from "./scratch-cache";

const scratch = useScratch();
const fill = async (staging) => {
  fs.mkdirSync(join(staging, "lib"));
  await fs.promises.writeFile(join(staging, "lib/file"), "whole");
};
const contentOf = (entry) => fs.readFileSync(join(entry, "lib/file"), "utf8");

describe("the cache", () => {
  test("is private, and under XDG_CACHE_HOME unless TSJNI_CACHE is set", () => {
    process.env.XDG_CACHE_HOME = join(scratch.root, "xdg");
    expect(cacheDirectory()).toBe(join(scratch.root, "cache"));
    delete process.env.TSJNI_CACHE;
    expect(cacheDirectory()).toBe(join(scratch.root, "xdg/tsjni"));
    expect(fs.statSync(cacheDirectory()).mode & 0o777).toBe(0o700);
  });

  test("names the remedy when it cannot be created", () => {
    process.env.TSJNI_CACHE = join(scratch.write("file", ""), "cache");
    expect(cacheDirectory).toThrow(/Set TSJNI_CACHE/);
  });

  test("fills an entry once", async () => {
    const entry = await cached("key", fill);
    expect(await cached("key", () => Promise.reject(new Error("filled again")))).toBe(entry);
  });

  test.each(["../up", "..", "@scope/name"])("keeps the key %s inside it", async (key) => {
    expect(dirname(await cached(key, fill))).toBe(cacheDirectory());
  });

  test("gives builds that race one whole entry", async () => {
    const contents = await Promise.all(Array.from({ length: 8 }, () => cached("key", fill).then(contentOf)));
    expect(contents).toEqual(Array(8).fill("whole"));
    expect(fs.readdirSync(cacheDirectory())).toEqual(["key"]);
  });

  test("keeps nothing of a fill that fails", async () => {
    await expect(cached("key", (staging) => fill(staging).then(() => Promise.reject(new Error("no"))))).rejects.toThrow(
      "no",
    );
    expect(fs.readdirSync(cacheDirectory())).toEqual([]);
  });

  test("sweeps up after a build that was killed long ago, but not after a running one", async () => {
    fs.utimesSync(dirname(scratch.write("cache/.staging-killed/part", "")), 0, 0);
    scratch.write("cache/.staging-running/part", "");
    await cached("key", fill);
    expect(fs.readdirSync(cacheDirectory()).sort()).toEqual([".staging-running", "key"]);
  });

  test.each([
    ["cut short", (entry) => fs.truncateSync(join(entry, "lib/file"), 2)],
    ["deleted", (entry) => fs.rmSync(join(entry, "lib"), { recursive: true })],
  ])("repairs a file that is %s", async (_, damage) => {
    damage(await cached("key", fill));
    expect(await Promise.all([1, 2].map(() => cached("key", fill).then(contentOf)))).toEqual(["whole", "whole"]);
  });
});

describe("a fetched package", () => {
  function pack() {
    const script = `touch ${JSON.stringify(join(scratch.root, "ran"))}`;
    const scripts = { prepack: script, prepare: script, postinstall: script };
    scratch.write("package/package.json", JSON.stringify({ name: "sample", version: "1.0.0", scripts }));
    scratch.write("package/lib/file", "whole");
    execFileSync("tar", ["-czf", "sample.tgz", "package"], { cwd: scratch.root });
    const tarball = join(scratch.root, "sample.tgz");
    return [tarball, `sha512-${createHash("sha512").update(fs.readFileSync(tarball)).digest("base64")}`];
  }

  test("is unpacked without its scripts, and not fetched again", async () => {
    const [tarball, integrity] = pack();
    expect(contentOf(await fetchPackage(tarball, integrity))).toBe("whole");
    expect(fs.existsSync(join(scratch.root, "ran"))).toBe(false);
    fs.rmSync(tarball);
    expect(contentOf(await fetchPackage(tarball, integrity))).toBe("whole");
  });

  test("is refused if it is not the pinned one", async () => {
    await expect(fetchPackage(pack()[0], "sha512-AAAA")).rejects.toThrow(/is not the pinned one/);
    expect(fs.readdirSync(cacheDirectory())).toEqual([]);
  });

  test("reports npm's own error", async () => {
    await expect(fetchPackage(join(scratch.root, "absent.tgz"))).rejects.toThrow(/Cannot fetch[\s\S]*ENOENT/);
  });
});

test("a new entry makes the cache drop those that no build has used for a month", async () => {
  const entries = await Promise.all(["old", "used"].map((key) => cached(key, fill)));
  for (const entry of entries) fs.utimesSync(join(entry, ".tsjni-sizes.json"), 0, 0);
  await cached("used", fill);
  await cached("new", fill);
  expect(fs.readdirSync(cacheDirectory()).sort()).toEqual(["new", "used"]);
});
