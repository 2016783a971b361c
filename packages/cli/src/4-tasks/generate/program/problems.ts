import { relative } from "node:path";
import type ts from "typescript";
import { Failure } from "../../../1-base/failure";

/** Something in the user's source that Java cannot express. */
export class Problem extends Error {
  constructor(
    readonly node: ts.Node,
    what: string,
    fix: string,
  ) {
    super(`${what}\n  ${fix}`);
  }
}

/** Gathers problems, so that one run reports them all. */
export class Problems {
  readonly warnings: Set<string> = new Set();
  readonly #errors: Set<string> = new Set();

  constructor(private readonly cwd: string) {}

  placeAt(file: ts.SourceFile, position: number): string {
    return `${relative(this.cwd, file.fileName)}:${file.getLineAndCharacterOfPosition(position).line + 1}`;
  }

  /** A declaration is where its name is, below its decorators. */
  placeOf(node: ts.Node): string {
    return this.placeAt(node.getSourceFile(), ((node as ts.NamedDeclaration).name ?? node).getStart());
  }

  warn(node: ts.Node, message: string): void {
    this.warnings.add(`${this.placeOf(node)}: ${message}`);
  }

  /** Gives the step's result as the one element, or none if it had a problem. */
  attempt<T>(step: () => T): T[] {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.#errors.add(`${this.placeOf(error.node)}: ${error.message}`);
      return [];
    }
  }

  throwIfAny(): void {
    const byPlace = new Intl.Collator("en", { numeric: true }).compare;
    if (this.#errors.size > 0) throw new Failure([...this.#errors].sort(byPlace).join("\n"));
  }
}
