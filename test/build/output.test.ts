import { lstatSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf } from "../support/processes";
import { compilePrices, HANDLERS, PRINTED } from "./prices";
import { project } from "./project";

let built: ReturnType<typeof project>;
beforeAll(async () => {
  built = project(await compilePrices(), { "src/index.ts": HANDLERS, "dist/notes.txt": "not tsjni's" });
  await outputOf(built.build());
});

function rebuild(source: string) {
  writeFileSync(join(built.root, "src/index.ts"), source);
  return built.build();
}

function listing() {
  return readdirSync(built.out, { recursive: true }).map((path) => {
    const { ino, size, mtimeMs } = lstatSync(join(built.out, path));
    return { path, ino, size, mtimeMs };
  });
}

test.each([
  ["bundling", "export const = ;"],
  ["linking", HANDLERS.replace("::quote", "::qoute")],
])("a build that fails in %s leaves the output folder as it was", async (_, source) => {
  const before = listing();
  expect((await rebuild(source)).status).toBe(1);
  expect(listing()).toEqual(before);
});

test("a new build replaces the library, and keeps the files that are not its own", async () => {
  await outputOf(rebuild(HANDLERS.replace("250n", "100n")));
  expect(await outputOf(built.run(["com.shop.Prices"]))).toBe(PRINTED.replace("750", "300"));
  expect(readdirSync(built.out)).toEqual(["libshop.so", "notes.txt", "shop.tsjni", "tsjni-runtime"]);
});
