import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { DIST, ROOT } from "../support/hosts";
import { terminal } from "./terminal";

test("npm run docs gives each export a page, and describes the loader", async () => {
  await terminal(ROOT)("npm", "run", "docs");
  const pages = readdirSync(join(ROOT, "build/api/typescript"), { recursive: true }).map((path) => parse(path).name);
  const exported = { ...require(join(DIST, "api.json")), "tsjni/cli": Object.keys(require(join(DIST, "cli.cjs"))) };
  const wanted = Object.entries(exported).flatMap(([module, names]) =>
    // What two entries export has its page under the first, and the other links to it.
    names.map((name) => `${exported.tsjni.includes(name) ? "tsjni" : module.replace("/", "_")}.${name}`),
  );
  expect(wanted).toContain("tsjni.javaClass");
  expect(wanted.filter((name) => !pages.includes(name))).toEqual([]);
  expect(readFileSync(join(ROOT, "build/api/java/dev/tsjni/TsJni.html"), "utf8")).toContain("implements an interface");
});
