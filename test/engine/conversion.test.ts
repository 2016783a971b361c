import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { elfIn } from "../../packages/cli/src/2-inputs/binaries/elf";
import { convertToLibrary } from "../../packages/cli/src/2-inputs/engine/official/convert";
import { convertPinned } from "../../packages/cli/src/2-inputs/engine/official/official";
import { digestOf } from "../../packages/core/src/01-system/digest";
import { audit } from "../../scripts/engine/audit";
import { NATIVE } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";

const TARGET = "linux-x64";
const folder = temporaryFolder({ "caller.cc": 'extern "C" int check(); int main() { return check(); }' });
const [programFile, libraryFile] = [join(folder, "program"), join(folder, "libprogram.so")];
const compile = (...args) => outputOf(execute(process.env.CXX ?? "c++", ["-std=c++20", ...args], { cwd: folder }));

async function compileProgram(...flags) {
  await compile(join(__dirname, "program.cc"), "-o", programFile, "-rdynamic", "-latomic", ...flags);
  return readFileSync(programFile);
}

describe("a program with thread-local variables", () => {
  let [program, library] = [Buffer.alloc(0), Buffer.alloc(0)];
  beforeAll(async () => {
    program = await compileProgram("-fPIC", "-pie");
    library = convertToLibrary(program);
  });

  test("does as a library what it does as a program", async () => {
    writeFileSync(libraryFile, library);
    copyFileSync(join(NATIVE, "tsjni-shim.so"), join(folder, "tsjni-shim.so"));
    await compile("caller.cc", "-o", "caller", "-L.", "-lprogram", "-Wl,-rpath-link,.");
    expect((await execute(programFile, [])).status).toBe(42);
    expect(await execute(join(folder, "caller"), [], { env: { LD_LIBRARY_PATH: folder } })).toMatchObject({
      status: 42,
      stderr: "",
    });
  });

  test("passes the audit, which notices a use that is left and a byte that is changed", async () => {
    const auditOf = (content) => {
      writeFileSync(libraryFile, content);
      return audit(TARGET, programFile, libraryFile);
    };
    expect(await auditOf(library)).toMatch(/^All \d+ uses of the thread pointer/);
    const { position, size } = elfIn(program).sections.find(({ name }) => name === ".text");
    const [untouched, damaged] = [Buffer.from(library), Buffer.from(library)];
    program.copy(untouched, position, position, position + size);
    damaged[position] ^= 1;
    await expect(auditOf(untouched)).rejects.toThrow(/The use at \w+ is still there/);
    await expect(auditOf(damaged)).rejects.toThrow("1 other bytes of code were changed");
  });

  test("is refused unless it is the pinned one, and so is its result", async () => {
    await expect(convertPinned(program, TARGET)).rejects.toThrow(/^This is not the pinned Node .*npm cache verify/s);
    const pin = { integrity: "", program: digestOf(program), library: digestOf(library) };
    expect(await convertPinned(program, TARGET, pin)).toEqual(library);
    await expect(convertPinned(program, TARGET, { ...pin, library: "0" })).rejects.toThrow("did not give the pinned");
  });
});

test.each([
  [["-fPIC", "-pie", "-DUSES_GLIBC_THREAD"], /a use of glibc's thread at 0x/],
  [["-fPIC", "-pie", "-s"], /no table of symbols/],
  [["-no-pie"], /code for one fixed address/],
])("a program that is built with %j is refused", async (flags, message) => {
  const program = await compileProgram(...flags);
  expect(() => convertToLibrary(program)).toThrow(message);
});
