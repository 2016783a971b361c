// Node's modules that a usual start has no need of. Each takes a millisecond or two to load.

/** Even for a module that is loaded, `require` takes several microseconds. */
function once<Module>(load: () => Module): () => Module {
  let module: Module | undefined;
  return () => {
    module ??= load();
    return module;
  };
}

export const childProcess: () => typeof import("node:child_process") = once(() => require("node:child_process"));
export const crypto: () => typeof import("node:crypto") = once(() => require("node:crypto"));
export const inspector: () => typeof import("node:inspector") = once(() => require("node:inspector"));
export const net: () => typeof import("node:net") = once(() => require("node:net"));
export const os: () => typeof import("node:os") = once(() => require("node:os"));
export const stream: () => typeof import("node:stream") = once(() => require("node:stream"));
export const tty: () => typeof import("node:tty") = once(() => require("node:tty"));
export const v8: () => typeof import("node:v8") = once(() => require("node:v8"));
