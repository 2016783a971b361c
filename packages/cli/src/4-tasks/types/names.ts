/** What cannot name a parameter or a type variable, and the globals that a variable must not hide. */
const TAKEN: ReadonlySet<string> = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in infer instanceof interface keyof let never new null
  number object out package private protected public readonly return static string super switch symbol this throw true
  try typeof undefined unique unknown var void while with yield
  ArrayBuffer AsyncIterable AsyncIterator BigInt BigInt64Array Boolean Date Error Float32Array Float64Array Int8Array
  Int16Array Int32Array Iterator JavaArray JavaObject Map Number Partial Promise PromiseLike Readonly ReadonlyMap
  ReadonlySet Record Set String Uint8Array Uint16Array`.split(/\s+/),
);

/** A class file may hold nearly any name, so every name passes through one of the functions here. */
export function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== "new" ? name : literal(name);
}

/** For a place where a reserved word will do. */
export function word(name: string): string {
  return name.replace(/[^\p{L}\d_$]/gu, "_").replace(/^(?=\d|$)/, "_");
}

export function identifier(name: string): string {
  const plain = word(name).replaceAll("$", "_");
  return TAKEN.has(plain) ? `${plain}_` : plain;
}

/** Gives each name an identifier that no other has. */
export function distinctIdentifiers(names: readonly string[]): string[] {
  const used = new Set<string>();
  return names.map((name) => {
    let candidate = identifier(name);
    while (used.has(candidate)) candidate += "_";
    used.add(candidate);
    return candidate;
  });
}

/** The key of a property that exists only in the types. Editors do not offer a name that starts with a space. */
export function phantom(name: string): string {
  return `readonly ${literal(` ${name}`)}`;
}

export function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}

export function block(head: string, lines: readonly string[]): string {
  return [`${head}{`, ...lines.map((line) => `  ${line.replaceAll("\n", "\n  ")}`), "}"].join("\n");
}
