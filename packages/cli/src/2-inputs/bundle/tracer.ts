import { join, parse } from "node:path";
import type { NodeFileTraceOptions, NodeFileTraceResult } from "@vercel/nft";

type Tracer = typeof import("@vercel/nft");

export interface TraceOptions extends Omit<NodeFileTraceOptions, "resolve"> {
  /** Sees every import, and says whether the trace goes on into it. */
  follow: (specifier: string, importer: string) => boolean;
}

/** Runs the file tracer. The paths in its result are relative to the root of the first file. */
export function trace(files: string[], { follow, ...options }: TraceOptions): Promise<NodeFileTraceResult> {
  // Most builds trace nothing, and need not wait for the tracer to load.
  const { nodeFileTrace, resolve }: Tracer = require("@vercel/nft");
  const { root } = parse(files[0]);
  return nodeFileTrace(files, {
    base: root,
    // Paths from the working directory belong to the machine that runs the library, so none may match here.
    processCwd: join(root, "dev/null/cwd"),
    mixedModules: true,
    resolve: async (id, parent, job, isRequire) => (follow(id, parent) ? resolve(id, parent, job, isRequire) : []),
    ...options,
  });
}
