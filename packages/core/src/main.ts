// The main script of an engine that starts as the `node` command does. native's windows/engine/embed.cc waits for it.
import { join, toNamespacedPath } from "node:path";
import { SYSTEM } from "./01-system/systems";
import { giveEveryWorker } from "./15-host/node/worker-flags";

const embedding: { exports: (failure: string) => void } = { exports: () => {} };
process.dlopen(embedding, toNamespacedPath(join(__dirname, SYSTEM.embeddingFile)));
try {
  // Scripts would take these for signs of their own start.
  process.argv.length = 1;
  process.mainModule = undefined;
  giveEveryWorker([`--require=${join(__dirname, "preload.cjs")}`]);
  const embedded: typeof import("./embedded") = require(join(__dirname, "embedded.cjs"));
  embedded.start(!process.execArgv.includes("--no-node-snapshot"));
  embedding.exports("");
} catch (error) {
  embedding.exports(String((error as Error | undefined)?.stack ?? error));
}
