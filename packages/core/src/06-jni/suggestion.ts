import { type Known, knownStatic } from "./known";

const suggest: Known<string | null> = knownStatic(".text.Spelling", "suggest", "(LString;LString;)LString;");

export function nearest(typed: string, names: readonly string[]): string | undefined {
  return names.length === 0 || typed.length > 200 ? undefined : (suggest(typed, names.join("\n")) ?? undefined);
}

/** A sentence to append, or nothing. */
export function suggestion(typed: string, names: readonly string[]): string {
  const likely = nearest(typed, names);
  return likely ? ` Did you mean "${likely}"?` : "";
}
