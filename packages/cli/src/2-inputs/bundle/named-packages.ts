import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { API_PACKAGE } from "./api-modules";
import { type Package, packageNameOf, readManifest, scopeOf } from "./packages";
import type { Pass } from "./pass";
import { isInPackages } from "./paths";
import type { Project } from "./project";

/** A text that could name a package, and is not that of an import, of which those of types leave no other trace. */
const LITERAL: RegExp = /(?<!\b(?:from|import)\s*\(?\s*)(["'`])([@\w][\w@./-]*)\1/g;

/**
 * Loggers, compilers and linters take their plug-ins by name, as in `{ target: "pino-pretty" }`. These are the
 * project's own dependencies that its code has as a text and does not import.
 */
export function packagesNamedIn({ packages }: Project, pass: Pass): Map<string, Package> {
  const bundled = new Set([...pass.files.keys()].map((file) => packages.ownerOf(file)));
  const named = new Map<string, Package>();
  for (const [file, source] of pass.files) {
    const scope = scopeOf(file);
    if (!scope || isInPackages(file) || !(source || file.endsWith(".json"))) continue;
    // package.json lists them all.
    if (basename(file) === "package.json") continue;
    const { dependencies = {}, optionalDependencies = {} } = readManifest(scope);
    for (const [, , text] of readFileSync(file, "utf8").matchAll(LITERAL)) {
      const name = packageNameOf(text);
      if (
        !name ||
        name === API_PACKAGE ||
        !(Object.hasOwn(dependencies, name) || Object.hasOwn(optionalDependencies, name))
      )
        continue;
      const found = packages.find(name, dirname(file));
      if (found && !bundled.has(found)) named.set(name, found);
    }
  }
  return named;
}
