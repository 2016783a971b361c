import { linux, macos } from "./posix";
import type { System } from "./system";
import { windows } from "./windows";

/** Takes a target, or Node's name for a system. */
export function systemOf(platform: string): System {
  return platform.startsWith("win32") ? windows : platform.startsWith("darwin") ? macos : linux;
}

export const SYSTEM: System = systemOf(process.platform);
