const IMPORT = /^import [^;]*;\n+/gm;

export const withoutImports = (code: string) => code.replace(IMPORT, "");

/** Each name that TypeScript or Java imports, with where from, sorted. */
export function importsOf(code: string): { name: string; from: string }[] {
  const all = (code.match(IMPORT) ?? []).flatMap((statement) => {
    const [, clause, from] =
      /^import (.*) from "(.*)";/s.exec(statement) ?? /^import (?:static )?(?:.*\.)?(\w+|\*|"\S+");/.exec(statement);
    const names = clause.replace(/\btype |[\w$*]+ as /g, "").match(/(?<![\w"./-])[\w$]+/g) ?? [];
    return names.map((name) => ({ name, from: from ?? statement.trim() }));
  });
  return all.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Those of a file's imports that an excerpt of it uses. */
export function importsUsedBy(excerpt: string, file: string): { name: string; from: string }[] {
  const code = withoutImports(excerpt).replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g, "");
  const words = new Set(code.match(/(?<![\w$]|[^.]\.)[\w$]+/g));
  return importsOf(file).filter(({ name }) => words.has(name));
}
