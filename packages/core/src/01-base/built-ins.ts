// Node's modules that a usual start has no need of. Each takes a millisecond or two to load.

export const childProcess = (): typeof import("node:child_process") => require("node:child_process");
export const crypto = (): typeof import("node:crypto") => require("node:crypto");
export const inspector = (): typeof import("node:inspector") => require("node:inspector");
export const os = (): typeof import("node:os") => require("node:os");
export const stream = (): typeof import("node:stream") => require("node:stream");
export const tty = (): typeof import("node:tty") => require("node:tty");
export const v8 = (): typeof import("node:v8") => require("node:v8");
