export type Importer = (url: string) => Promise<Record<string, unknown>>;

/** The runtime's only `import()`. Loaded from compiled code, it has none of its own and is lent one. */
export let importModule: Importer = (url) => import(url);

export function setImporter(importer: Importer): void {
  importModule = importer;
}
