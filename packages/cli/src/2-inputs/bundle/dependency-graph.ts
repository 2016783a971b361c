import { dirname } from "node:path";
import { API_PACKAGE } from "./api-modules";
import { type Package, type Packages, packageNameOf } from "./packages";
import { trace } from "./tracer";

/**
 * The packages that stay unbundled, and what each finds under which name. It holds all their dependencies too:
 * a package that was also bundled would have two copies of its state.
 */
export class DependencyGraph {
  readonly dependencies: Map<Package, Map<string, Package>> = new Map();
  readonly warnings: string[] = [];
  private readonly traced: Set<string> = new Set();
  private readonly tracerCache: object = {};

  constructor(private readonly packages: Packages) {}

  add(added: Package): void {
    if (this.dependencies.has(added)) return;
    this.dependencies.set(added, new Map());
    const { dependencies = {}, optionalDependencies = {}, peerDependencies = {} } = added.manifest;
    // Many packages name the compiler as a peer only for their types. If one loads it, the trace finds that.
    const peers = Object.keys(peerDependencies).filter((name) => name !== "typescript");
    for (const name of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers]) {
      if (name === API_PACKAGE || name.startsWith("@types/")) continue;
      if (!this.link(added, name, added.directory) && name in dependencies && !(name in optionalDependencies)) {
        this.warnings.push(
          `"${added.name}" depends on "${name}", which is not installed. Install the project's dependencies again.`,
        );
      }
    }
  }

  /** Adds what `files` load without declaring it, which a flat node_modules lets packages get away with. */
  async addUndeclared(files: Iterable<string>): Promise<void> {
    const fresh = [...files].filter((file) => !this.traced.has(file));
    if (fresh.length === 0) return;
    for (const file of fresh) this.traced.add(file);
    await trace(fresh, {
      cache: this.tracerCache,
      // Packages are copied whole, so their data files need no finding.
      analysis: { emitGlobs: false, computeFileReferences: false },
      follow: (specifier, importer) => {
        const name = packageNameOf(specifier);
        if (name === API_PACKAGE) return false;
        const owner = this.packages.ownerOf(importer);
        if (name && owner) this.link(owner, name, dirname(importer));
        return owner !== undefined;
      },
    });
  }

  private link(dependent: Package, name: string, from: string): boolean {
    const found = this.packages.find(name, from);
    if (!found) return false;
    this.add(dependent);
    this.add(found);
    this.dependencies.get(dependent)?.set(name, found);
    return true;
  }
}
