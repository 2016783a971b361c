/** The content of a jar or of a folder of resources, by path. */
export type Entries = Map<string, Uint8Array>;
