import { copyFileSync, existsSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { writeSources } from "../../packages/cli/src/4-tasks/generate/output";
import { temporaryFolder } from "../support/projects";

const write = (out: string, files: Record<string, string>, library = "shop") =>
  writeSources(out, library, new Map(Object.entries(files)));

test("replaces its own files, and removes those that it no longer needs", () => {
  const out = temporaryFolder({ "a/Own.java": "mine" });
  write(out, { "a/Kept.java": "old", "b/Stale.java": "" });
  expect(write(out, { "a/Kept.java": "new" })).toEqual({
    files: [join(out, "a/Kept.java")],
    removed: [join(out, "b/Stale.java")],
  });
  expect(readFileSync(join(out, "a/Kept.java"), "utf8")).toMatch(/\nnew$/);
  expect(["a/Own.java", "b/Stale.java"].filter((path) => existsSync(join(out, path)))).toEqual(["a/Own.java"]);
});

test("does not touch a file that stays the same", () => {
  const out = temporaryFolder();
  const [file] = write(out, { "A.java": "same" }).files;
  utimesSync(file, 1, 1);
  write(out, { "A.java": "same" });
  expect(statSync(file).mtimeMs).toBe(1000);
});

test("changes nothing if a file of the user's is in the way", () => {
  const out = temporaryFolder({ "Own.java": "mine" });
  write(out, { "Stale.java": "" });
  expect(() => write(out, { "New.java": "", "Own.java": "" })).toThrow("Own.java exists, and tsjni did not write it");
  expect(readFileSync(join(out, "Own.java"), "utf8")).toBe("mine");
  expect(["Stale.java", "New.java"].filter((path) => existsSync(join(out, path)))).toEqual(["Stale.java"]);
});

test("takes a renamed copy of its own file for the user's", () => {
  const out = temporaryFolder();
  copyFileSync(write(out, { "A.java": "" }).files[0], join(out, "Copy.java"));
  expect(write(out, { "A.java": "" }).removed).toEqual([]);
});

test("shares a folder with another library, but not a class", () => {
  const out = temporaryFolder();
  write(out, { "Other.java": "" }, "other");
  expect(write(out, { "A.java": "" }).removed).toEqual([]);
  expect(() => write(out, { "Other.java": "" })).toThrow('was generated for the library "other"');
});

test("neither writes through a linked file nor removes through a linked folder", () => {
  const [out, elsewhere] = [temporaryFolder(), temporaryFolder()];
  write(elsewhere, { "a/B.java": "" });
  symlinkSync(join(elsewhere, "a"), join(out, "a"));
  symlinkSync(join(elsewhere, "absent"), join(out, "Link.java"));
  expect(() => write(out, { "Link.java": "" })).toThrow("tsjni did not write it");
  expect(write(out, { "A.java": "" }).removed).toEqual([]);
});

test("says so if the output folder is a file", () => {
  const out = join(temporaryFolder({ file: "" }), "file");
  expect(() => write(out, { "A.java": "" })).toThrow(/^Cannot write to .*\n {2}Choose another --out\.$/);
});
