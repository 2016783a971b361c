import { perRuntime } from "./per-runtime";

const repairs: () => (() => void)[] = perRuntime(() => []);

/** A time limit stops JavaScript without running `finally`. State that such a block restores is repaired here too. */
export function afterStop(repair: () => void): void {
  repairs().push(repair);
}

export function repairAfterStop(): void {
  for (const repair of repairs()) repair();
}
