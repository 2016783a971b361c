import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fitLibrary } from "../../src/2-inputs/engine/libnode/fit";
import { useScratch } from "./scratch-cache";

const scratch = useScratch();
const tools = mkdtempSync(join(tmpdir(), "tsjni-compat-"));
const compatLibrary = join(tools, "libtsjni-compat.so");
const compile = (...args) => execFileSync("c++", ["-std=c++20", "-O2", ...args]);

beforeAll(() =>
  compile(
    "-shared",
    "-fPIC",
    resolve(__dirname, "../../../native/src/platform/linux/engine/compat.cc"),
    "-o",
    compatLibrary,
  ),
);
afterAll(() => rmSync(tools, { recursive: true }));

/** Links a library against a stand-in for a recent libc, then swaps that for an old one, whatever this machine has. */
function engineThatImports(symbol) {
  const shared = (name, source, ...args) => {
    const output = join(scratch.root, name);
    execFileSync("cc", [
      "-shared",
      "-fPIC",
      scratch.write("source.c", source),
      `-Wl,-soname,${name}`,
      "-o",
      output,
      ...args,
    ]);
    return output;
  };
  const system = (version) =>
    shared(
      "libsystem.so",
      `long ${symbol}() { return 0; }`,
      `-Wl,--version-script,${scratch.write("versions", version)}`,
    );
  const source = `long ${symbol}(const char*, char**, int); int main() { return ${symbol}("42", 0, 10); }`;
  const engine = shared("libnode.so.1", source, system("GLIBC_2.38 { global: *; };"), "-lc");
  system("GLIBC_2.36 { local: *; };");
  return engine;
}

function runMain(libraries) {
  const loader = `#include <dlfcn.h>
    #include <stdio.h>
    int main(int count, char** paths) {
      void* last;
      for (int i = 1; i < count; i++) if (!(last = dlopen(paths[i], RTLD_LAZY | RTLD_GLOBAL))) return puts(dlerror()), 1;
      return ((int (*)())dlsym(last, "main"))();
    }`;
  execFileSync("cc", [scratch.write("loader.c", loader), "-ldl", "-o", join(scratch.root, "loader")]);
  return spawnSync(join(scratch.root, "loader"), libraries, {
    encoding: "utf8",
    env: { LD_LIBRARY_PATH: scratch.root },
  });
}

const machineWith = (glibc, glibcxx) => [
  scratch.write("system/libc.so.6", `\0${glibc}\0`),
  scratch.write("system/libm.so.6", `\0${glibc}\0`),
  scratch.write("system/libstdc++.so.6.0.30", `\0GLIBCXX_3.4.31\0${glibcxx}\0`),
];

describe("fitting", () => {
  test("makes a private copy load, silently, where the original cannot", async () => {
    const engine = engineThatImports("__isoc23_strtol");
    const original = readFileSync(engine);
    expect(runMain([compatLibrary, engine]).stdout).toMatch(/GLIBC_2\.38' not found/);

    const libraries = await fitLibrary(engine, { compatLibrary, systemLibraries: machineWith("GLIBC_2.36", "") });
    expect(libraries.map((library) => basename(library))).toEqual(["libtsjni-compat.so", "libnode.so.1"]);
    expect(runMain(libraries)).toMatchObject({ status: 42, stdout: "", stderr: "" });
    expect(readFileSync(engine).equals(original)).toBe(true);
  });

  test("does nothing where both libraries are recent, unless the output must be portable", async () => {
    const engine = engineThatImports("__isoc23_strtol");
    const fit = (systemLibraries, portable = false) => fitLibrary(engine, { compatLibrary, systemLibraries, portable });
    expect(await fit(machineWith("GLIBC_2.38", "GLIBCXX_3.4.32"))).toEqual([engine]);
    expect(await fit(machineWith("GLIBC_2.38", "GLIBCXX_3.4.32"), true)).toHaveLength(2);
    expect(await fit(machineWith("GLIBC_2.38", ""))).toHaveLength(2);
  });

  test("does nothing to a library that asks for nothing recent", async () => {
    expect(await fitLibrary(compatLibrary, { compatLibrary, portable: true })).toEqual([compatLibrary]);
  });

  test("names a symbol that nothing supplies", async () => {
    const fitting = fitLibrary(engineThatImports("recent_thing"), { compatLibrary, portable: true });
    await expect(fitting).rejects.toThrow(/recent_thing@GLIBC_2\.38/);
  });

  test("refuses a file that is cut short or is not a library", async () => {
    const engine = engineThatImports("__isoc23_strtol");
    truncateSync(engine, 4000);
    await expect(fitLibrary(engine, { compatLibrary, portable: true })).rejects.toThrow(/is cut short/);
    const text = scratch.write("text", "x".repeat(100));
    await expect(fitLibrary(text, { compatLibrary, portable: true })).rejects.toThrow(/not a 64-bit ELF/);
  });
});

describe("prelinking", () => {
  const library = (name, source, ...args) => {
    const output = join(scratch.root, name);
    execFileSync("cc", ["-shared", "-fPIC", scratch.write("source.c", source), "-o", output, ...args]);
    return output;
  };
  // Its status has a bit for each kind of reference that reaches the library's own symbol, and two for its imports.
  const OWN = `#include <stdlib.h>
    int values[] = {0, 8};
    int called() { return 1; }
    int pointed() { return 2; }
    int (*table[])() = {pointed};
    int* second = &values[1];
    int _ZNSt6sharedE = 16;
    int main() { return called() + table[0]() + values[1] / 2 + *second + _ZNSt6sharedE + atoi("32") + strtol("64", 0, 10); }`;
  const RIVAL = "int values[2], _ZNSt6sharedE; int called() { return 0; } int pointed() { return 0; }";
  const prelinked = (engine) => fitLibrary(engine, { compatLibrary, prelink: true });

  test.each(["now", "lazy"])(
    "binds a library's own symbols, but not the C++ library's data, with -z %s",
    async (when) => {
      const [engine, rival] = [
        library("libnode.so.1", OWN, "-fcf-protection=none", `-Wl,-z,${when}`),
        library("rival.so", RIVAL),
      ];
      const original = readFileSync(engine);
      expect(runMain([rival, engine]).status).toBe(96);
      expect(runMain([rival, ...(await prelinked(engine))]).status).toBe(111);
      expect(runMain(await prelinked(engine)).status).toBe(127);
      expect(readFileSync(engine).equals(original)).toBe(true);
    },
  );

  test("leaves a library with another kind of stub as it is", async () => {
    const engine = library("libnode.so.1", OWN, "-fcf-protection=full", "-Wl,-z,ibtplt");
    const [copy] = await prelinked(engine);
    expect(readFileSync(copy).equals(readFileSync(engine))).toBe(true);
  });
});

test("the compatibility library replaces every overlapping range, and parses numbers", () => {
  compile(join(__dirname, "compat-check.cc"), "-ldl", "-o", join(tools, "check"));
  expect(execFileSync(join(tools, "check"), [compatLibrary], { encoding: "utf8" })).toBe(
    `8281 replacements, 0 wrong\n${"4294967296!\n".repeat(4)}3 0.5\n7 1.5\n`,
  );
});
