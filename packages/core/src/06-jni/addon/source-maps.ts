import { addonPart } from "./parts";

/** The decoder of source maps, which Java's dumps use too. */
export interface NativeSourceMaps {
  /** As runtime/source_mappings.h describes it. A cursor has four numbers, and starts with zeros. */
  readMappings(text: Uint8Array, cursor: Int32Array, lines: number): Int32Array;
}

export const nativeSourceMaps: NativeSourceMaps = addonPart();
