/** A Java type as source spells it, such as `java.util.Map<String, int[]>`. */
export interface TypeExpression {
  name: string;
  arguments: TypeExpression[];
  dimensions: number;
}

export function parseTypeExpression(text: string): TypeExpression {
  const tokens = text.match(/\[\s*\]|[<>,?]|[^\s<>,?[\]]+|\S/g) ?? [];
  const malformed = (): TypeError =>
    new TypeError(`"${text}" is no Java type. Write it as source does: "java.util.List<Long>" or "int[]".`);

  const parse = (): TypeExpression => {
    const name = tokens.shift();
    if (name === "?") {
      const bound = tokens[0] === "extends" || tokens[0] === "super" ? tokens.shift() : undefined;
      return bound ? parse() : { name: "java.lang.Object", arguments: [], dimensions: 0 };
    }
    if (name === undefined || /^[<>,[\]]/.test(name)) throw malformed();
    const type: TypeExpression = { name, arguments: [], dimensions: 0 };
    if (tokens[0] === "<") {
      do {
        tokens.shift();
        type.arguments.push(parse());
      } while ((tokens[0] as string) === ",");
      if (tokens.shift() !== ">") throw malformed();
    }
    for (; /^\[\s*\]$/.test(tokens[0] ?? ""); tokens.shift()) type.dimensions++;
    return type;
  };

  const type = parse();
  if (tokens.length > 0) throw malformed();
  return type;
}
