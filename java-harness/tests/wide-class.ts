const TYPES = ["int", "double", "String", "float", "long", "byte", "boolean", "char", "int[]", "short"];
/** The JVM's limit, less one for the receiver. */
const SLOTS = 254;

const slotsOf = (type: string) => (type === "long" || type === "double" ? 2 : 1);

/** Each count starts at another type, so that every type meets every register. */
function mixed(count: number): string[] {
  let spare = SLOTS - count;
  return Array.from({ length: count }, (_, index) => {
    const type = TYPES[(count + index) % TYPES.length];
    if (slotsOf(type) === 1 || spare-- > 0) return type;
    return type === "long" ? "int" : "float";
  });
}

function declaration(modifier: string, name: string, types: string[]): string {
  return `${modifier} native String ${name}(${types.map((type, index) => `${type} p${index}`).join(", ")});`;
}

/** The source of the natives that ParametersTest calls, which is too long to keep. NamesTest calls the last. */
export function wideClass(): string {
  const counts = Array.from({ length: SLOTS + 1 }, (_, count) => count);
  const methods = [
    ...counts.map((count) => declaration("static", `static${count}`, mixed(count))),
    ...counts.map((count) => declaration("", `instance${count}`, mixed(count))),
    ...TYPES.map((type, kind) => declaration("static", `uniform${kind}`, Array(SLOTS / slotsOf(type)).fill(type))),
    declaration("static", "𝒳", []),
  ];
  return `package dev.tsjni.tests; class Wide {\n${methods.join("\n")}\n}`;
}
