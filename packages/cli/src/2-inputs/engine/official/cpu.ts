import { Failure } from "../../../1-base/failure";
import type { Elf } from "../../binaries/elf";

/** Where the conversion has put what the new code needs. */
export interface Places {
  stubs: number;
  /** The word that holds the address of `tsjni_tls_base`. */
  slot: number;
}

/** What the conversion must know of a CPU. */
export interface Cpu {
  /** Refused are the other thread-local ones, and the copy of another library's variable. */
  relocations: { globalData: number; threadPointerOffset: number; refused: readonly number[] };
  /** Where a program's thread-local variables start, from its thread pointer. */
  startOfVariables(size: number): number;
  /** Turns each use of the thread pointer into a jump to a stub, and gives the stubs. */
  redirect(elf: Elf, places: Places): Buffer;
}

/** The conversion guesses nothing: a Node with anything that it does not know is refused. */
export function unconvertible(problem: string, address?: number): Failure {
  const place = address === undefined ? "" : ` at 0x${address.toString(16)}`;
  return new Failure(`This Node cannot be made a library: it has ${problem}${place}. See docs/engine.md.`);
}
