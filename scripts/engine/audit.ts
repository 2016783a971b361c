// Checks a converted Node with binutils, which share no code with the conversion.
import { execFileSync, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { thisTarget } from "../../packages/cli/src/1-base/targets";
import { elfIn, SectionFlag } from "../../packages/cli/src/2-inputs/binaries/elf";
import { STUB_SECTION } from "../../packages/cli/src/2-inputs/engine/official/segments";
import type { Target } from "../../packages/core/src/02-installation/target";
import { binaryTool } from "../platforms/compilers";

type LinuxTarget = Extract<Target, `linux-${string}`>;

interface Syntax {
  /** An instruction that uses the thread pointer, other than for the stack protector. */
  use: RegExp;
  /** Registers that the shim does not save. */
  wide: RegExp;
  branch: RegExp;
  /** The length of the jump to a stub. */
  jump: number;
}

const SYNTAX: Readonly<Record<LinuxTarget, Syntax>> = {
  "linux-x64": { use: /%fs(?!:0x28\b)|fsbase/, wide: /%[yz]mm|%k\d/, branch: /^(?:j\w+|call) +([0-9a-f]+) </, jump: 5 },
  "linux-arm64": {
    use: /tpidr_el0/,
    wide: /[\t ,{][zp]\d+[.,/]/,
    branch: /^(?:bl?|b\.\w+|[ct]bn?z)\t.*?([0-9a-f]+) </,
    jump: 4,
  },
};

function toolFor(target: LinuxTarget, name: string): [command: string, options: { env: NodeJS.ProcessEnv }] {
  const { command, env } = target === thisTarget() ? { command: name, env: {} } : binaryTool(target, name);
  return [command, { env: { ...process.env, ...env, LC_ALL: "C" } }];
}

/** `visit` gets each instruction, and the symbol that it is under. */
async function disassemble(
  target: LinuxTarget,
  args: string[],
  visit: (address: number, text: string, symbol: string) => void,
): Promise<void> {
  const [command, options] = toolFor(target, "objdump");
  const child = spawn(command, ["--disassemble", "--no-show-raw-insn", ...args], {
    ...options,
    stdio: ["ignore", "pipe", "inherit"],
  });
  let symbol = "";
  const lines = createInterface({ input: child.stdout }).on("line", (line) => {
    const tab = line.indexOf(":\t");
    if (tab > 0) visit(Number.parseInt(line.slice(0, tab), 16), line.slice(tab + 2), symbol);
    else if (line.endsWith(">:")) symbol = line;
  });
  const status = await new Promise((resolve, reject) => child.on("error", reject).on("close", resolve));
  lines.close();
  if (status !== 0) throw new Failure(`${command} failed with ${status}.`);
}

/** The addresses of the bytes of code that differ. */
function changedAddresses(program: string, library: string): number[] {
  const [before, after] = [program, library].map((file) => elfIn(readFileSync(file)));
  const changed: number[] = [];
  for (const section of before.sections.filter(({ flags }) => flags & SectionFlag.executable)) {
    const [left, right] = [before.read(section), after.read(section)];
    for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) changed.push(section.address + at);
  }
  return changed;
}

function linkingProblems(target: LinuxTarget, library: string): string[] {
  const [command, options] = toolFor(target, "readelf");
  const text = execFileSync(command, ["--wide", "--dynamic", "--relocs", "--sections", library], {
    ...options,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const forbidden = /TEXTREL|STATIC_TLS|\bPIE\b|libatomic\.so|R_\w*(TPOFF|TLS|DTP|COPY)\w*|\.symtab|\.debug_/g;
  return [...new Set(text.match(forbidden))].map((found) => `It has ${found}.`);
}

/** Throws if a use of the thread pointer is left, or anything else was changed. Else it says what it has counted. */
export async function audit(target: LinuxTarget, program: string, library: string): Promise<string> {
  const { use, wide, branch, jump } = SYNTAX[target];
  const [uses, branchTargets, wideFunctions] = [new Map<number, string>(), new Set<number>(), new Set<string>()];
  await disassemble(target, [program], (address, text, symbol) => {
    if (use.test(text)) uses.set(address, symbol);
    if (wide.test(text)) wideFunctions.add(symbol);
    const destination = branch.exec(text)?.[1];
    if (destination) branchTargets.add(Number.parseInt(destination, 16));
  });

  // Each stub ends in a branch back to the first instruction that was not replaced.
  const problems = linkingProblems(target, library);
  const ends: number[] = [];
  await disassemble(target, [`--section=${STUB_SECTION}`, library], (address, text) => {
    if (use.test(text) || /\(bad\)|undefined/.test(text))
      problems.push(`The stub at ${address.toString(16)} has ${text}.`);
    if (/^(jmp |b\t)/.test(text)) ends.push(Number.parseInt(branch.exec(text)?.[1] ?? "", 16));
  });
  if (ends.length !== uses.size || uses.size === 0)
    problems.push(`There are ${ends.length} stubs for ${uses.size} uses.`);

  const changed = new Set(changedAddresses(program, library));
  for (const [index, [start, symbol]] of [...uses].entries()) {
    const [end, place] = [ends[index], `The use at ${start.toString(16)}`];
    if (!(end >= start + jump && end < start + 30)) {
      problems.push(`${place} has no stub that returns behind it.`);
      continue;
    }
    if (wideFunctions.has(symbol)) problems.push(`${place} is in a function with registers that are not saved.`);
    const addresses = Array.from({ length: end - start }, (_, offset) => start + offset);
    if (addresses.slice(1).some((address) => branchTargets.has(address)))
      problems.push(`${place} covers the target of a branch.`);
    if (addresses.filter((address) => changed.delete(address)).length === 0) problems.push(`${place} is still there.`);
  }
  if (changed.size > 0) problems.push(`${changed.size} other bytes of code were changed.`);
  if (problems.length > 0)
    throw new Failure(`The converted Node for ${target} is not sound:\n  ${problems.slice(0, 20).join("\n  ")}`);
  return `All ${uses.size} uses of the thread pointer on ${target} go through stubs, and no other code has changed`;
}
