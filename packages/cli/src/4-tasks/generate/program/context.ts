import type ts from "typescript";
import type { ClassBinding } from "./bindings";
import type { Catalogue } from "./catalogue";
import type { Problems } from "./problems";

/** What every step of reading one library shares. */
export interface Context {
  program: ts.Program;
  checker: ts.TypeChecker;
  problems: Problems;
  catalogue: Catalogue;
  /** The bindings of `@javaClass`, by their TypeScript class. */
  peers: ReadonlyMap<ts.Node, ClassBinding>;
  /** The Java name of each type that has got one. */
  names: Map<ts.Type, string>;
  /** The alias that the user's sources have for a type, where the compiler has lost it. */
  aliasOf(type: ts.Type): ts.Symbol | undefined;
}
