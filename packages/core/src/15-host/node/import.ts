import { perRuntime } from "../../04-runtime/per-runtime";

export type Importer = (url: string) => Promise<Record<string, unknown>>;

const lent: () => { importer?: Importer } = perRuntime(() => ({}));

/** The runtime's only `import()`. Loaded from compiled code, it has none of its own and is lent one. */
export const importModule: Importer = (url) => lent().importer?.(url) ?? import(url);

export function setImporter(importer: Importer): void {
  lent().importer = importer;
}
