import type { ApiNames } from "./api-modules";
import type { Packages } from "./packages";
import type { Sources } from "./sources";

/** What every step of one build shares. Its paths are real ones, as esbuild's are. */
export interface Project {
  root: string;
  entry: string;
  apiNames: ApiNames;
  packages: Packages;
  sources: Sources;
}
