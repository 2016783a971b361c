/** A new project. */
export interface Template {
  /** The text of each file, by its path. */
  files: Record<string, string>;
  ignored: string[];
  /** What builds and runs it. */
  commands: string[];
}

export function jsonFile(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function tsconfig(include: string[]): string {
  const compilerOptions = {
    target: "ES2022",
    lib: ["ES2023", "ESNext.Disposable"],
    module: "Preserve",
    types: ["node"],
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  };
  return jsonFile({ compilerOptions, include });
}
