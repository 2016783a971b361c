import type ts from "typescript";
import type { Declaration } from "../java/model";
import { isQualifiedName } from "../java/names";
import { Problem, type Problems } from "./problems";

/** The Java classes to write. It sees that each name is legal and used once. */
export class Catalogue {
  readonly declarations: Declaration[] = [];
  readonly #claims: Map<string, ts.Node> = new Map();

  constructor(private readonly problems: Problems) {}

  has(name: string): boolean {
    return this.#claims.has(name);
  }

  claim(name: string, node: ts.Node, howToRename: string): void {
    if (name.includes("$")) {
      const fix = "Use a top-level class, or write it in Java and put @javaExists in the doc comment here.";
      throw new Problem(node, `${name} is a nested class, which cannot be generated.`, fix);
    }
    if (!isQualifiedName(name) || name.startsWith("java.")) {
      const fix = "Use Java identifiers that are not reserved, joined by dots, outside the package java.";
      throw new Problem(node, `${JSON.stringify(name)} cannot name a Java class.`, fix);
    }
    const rival = this.#claims.get(name);
    if (rival)
      throw new Problem(node, `${name} is also the Java name of ${this.problems.placeOf(rival)}.`, howToRename);
    this.#claims.set(name, node);
  }
}
