import { machine } from "node:os";
import { dirname } from "node:path";
import { thisTarget } from "../../src/1-base/targets";
import { prepareEngine } from "../../src/2-inputs/engine/engine";
import { useScratch } from "./scratch-cache";

const scratch = useScratch();
const HEADER =
  "#define NODE_MAJOR_VERSION 20\n#define NODE_MODULE_VERSION NODE_EMBEDDER\n#define NODE_MODULE_VERSION 115\n";
const prepare = () => prepareEngine({ choice: scratch.root, target: thisTarget(), nativeDirectory: "unused" });

describe("an engine under a prefix", () => {
  test.each([
    ["lib", "include/node"],
    ["lib64", "include/node"],
    [`lib/${machine()}-linux-gnu`, "include/node"],
    ["dist/node", "dist/node/include"],
  ])("is found in %s", async (lib, include) => {
    // An ELF header with no sections asks for nothing, so it needs no fitting.
    const library = scratch.write(`${lib}/libnode.so.115`, "\x7fELF\x02\x01".padEnd(64, "\0"));
    const includeDirectory = dirname(scratch.write(`${include}/node_version.h`, HEADER));
    const licences = [scratch.write("LICENSE", "")];
    expect(await prepare()).toEqual({
      nodeMajor: 20,
      includeDirectory,
      libnode: library,
      libraries: [library],
      licences,
    });
  });

  test("without headers lists where they were looked for", async () => {
    await expect(prepare()).rejects.toThrow(`Looked in:\n    ${scratch.root}/include/node\n`);
  });

  test("without a library lists where it was looked for", async () => {
    scratch.write("include/node/node_version.h", HEADER);
    await expect(prepare()).rejects.toThrow(/No libnode\.so\.115[\s\S]*lib64[\s\S]*--shared/);
  });

  test("is refused if its headers are another version's", async () => {
    scratch.write("include/node/node_version.h", HEADER);
    scratch.write("lib/libnode.so.108", "");
    await expect(prepare()).rejects.toThrow(/do not match the headers:\n.*libnode\.so\.108/);
  });
});
