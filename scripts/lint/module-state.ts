import { readFileSync } from "node:fs";
import { join } from "node:path";
import type TypeScript from "typescript";
import { ROOT } from "../workspace";
import type { Linter } from "./findings";

/** What starts empty is there to be filled. */
const EMPTY: RegExp = /^(new (Map|Set)(<.*>)?\(\)|\[\]|\{\})$/s;
const CONSTANT: RegExp = /^(readonly |Readonly|object$)/;

/** A weak collection may stay: its entries belong to their keys. */
export function ownerlessStateIn(file: string, source: string): string[] {
  // Loaded late, since every script would wait for it.
  const ts: typeof TypeScript = require("typescript");
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  return tree.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList: list }) =>
      list.declarations.filter(({ type, initializer }) => {
        const declared = type?.getText() ?? "";
        const isFilled = EMPTY.test(initializer?.getText() ?? "") && !CONSTANT.test(declared);
        return !(list.flags & ts.NodeFlags.Const) || isFilled || /WeakMap<Library\b/.test(declared);
      }),
    )
    .map(
      ({ name }) => `${file} keeps ${name.getText()} at module level. Give it an owner, with perRuntime or perLibrary.`,
    );
}

export const moduleState: Linter = {
  name: "the owners of core's state",
  pattern: /^packages\/core\/src\/.*\.ts$/,
  check: async (files) =>
    files
      .flatMap((file) => ownerlessStateIn(file, readFileSync(join(ROOT, file), "utf8")))
      .map((finding) => `${finding}\n  See "State" in docs/architecture.md.\n`)
      .join(""),
};
