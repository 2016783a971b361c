import type ts from "typescript";
import type { Values } from "../../../../../core/src/02-installation/values-setting";
import type { ClassBinding } from "./bindings";
import type { Catalogue } from "./catalogue";
import type { Problems } from "./problems";

/** What every step of reading one library shares. */
export interface Context {
  /** The library's setting, or that of the binding that is being read. */
  values: Values;
  program: ts.Program;
  checker: ts.TypeChecker;
  problems: Problems;
  catalogue: Catalogue;
  /** The bindings of `@javaClass`, by their TypeScript class. */
  peers: ReadonlyMap<ts.Node, ClassBinding>;
  /** The Java name of each type that has got one. */
  names: Map<ts.Type, string>;
  /** The settings under which each of those has been read. */
  readUnder: Map<ts.Type, Values[]>;
  /** The alias that the user's sources have for a type, where the compiler has lost it. */
  aliasOf(type: ts.Type): ts.Symbol | undefined;
}
