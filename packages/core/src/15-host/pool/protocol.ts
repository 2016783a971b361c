import type { Values } from "../../02-installation/values-setting";
import type { Originals } from "../../09-library/library";

/** Code for a worker to run: a built library's bundle, or a module of the launching program. */
export type Source = ({ directory: string; entry: string; loader: number } | { url: string }) & {
  values: Values;
  mapper?: string;
};

/** A library is known by the id of the question that has loaded it. */
export type Question =
  | { kind: "load"; source: Source; settings: string; originals: Originals }
  | { kind: "unload"; replica: number; isReplaced: boolean }
  | { kind: "windDown"; closes: boolean };

export type Request = (Question & { id: number }) | { kind: "close"; stopsLoop: boolean };

export interface Reply {
  id: number;
  failure?: string;
}
