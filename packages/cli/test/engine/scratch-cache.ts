import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Gives each test an empty folder, with the cache inside it. */
export function useScratch() {
  const saved = { ...process.env };
  const scratch = {
    root: "",
    write(path, content) {
      const file = join(scratch.root, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      return file;
    },
  };
  beforeEach(() => {
    scratch.root = mkdtempSync(join(tmpdir(), "tsjni engine é-"));
    process.env.TSJNI_CACHE = join(scratch.root, "cache");
  });
  afterEach(() => {
    process.env = { ...saved };
    rmSync(scratch.root, { recursive: true, force: true });
  });
  return scratch;
}
