import type { Values } from "../../02-installation/values-setting";
import type { Originals } from "../../09-library/library";

/** Code for a worker to run: a built library's bundle, or a module of the launching program. */
export type Source = ({ directory: string; entry: string; loader: number } | { url: string }) & { values: Values };

export type Request =
  | { kind: "load"; id: number; source: Source; settings: string; originals: Originals }
  | { kind: "unload"; id: number }
  | { kind: "close" };

export interface Reply {
  id: number;
  failure?: string;
}
