import type ts from "typescript";
import { Problem } from "../program/problems";

/** Where a type is used. */
export interface Site {
  node: ts.Node;
  /** The start of a message, such as "The result of Shop.quote". */
  what: string;
  /** The Java name for a type that has no name of its own. */
  hint: string;
  /** The package of the class that uses it. */
  packageName: string;
  /** Values come from Java here, so TypeScript must expect just what the runtime makes. */
  fromJava: boolean;
  /** The types around this one, up to the nearest that has a name. */
  within: readonly ts.Type[];
  /** In a record, a variable stands for its argument, and its constraint has no part in conversion. */
  inRecord?: boolean;
  /** The compiler chose the type, and its literals are no promise of the user's. */
  inferred?: boolean;
  allowsVoid?: boolean;
  ignoresUndefined?: boolean;
}

export function rootSite(node: ts.Node, what: string, hint: string, packageName: string): Site {
  return { node, what, hint, packageName, fromJava: false, within: [] };
}

/** The site of a type argument. */
export function inside(site: Site, outer: ts.Type, suffix: string = ""): Site {
  return {
    ...site,
    hint: site.hint + suffix,
    within: [...site.within, outer],
    allowsVoid: true,
    ignoresUndefined: false,
  };
}

export function problemAt({ node, what }: Site, predicate: string, fix: string): Problem {
  return new Problem(node, `${what} ${predicate}.`, fix);
}
