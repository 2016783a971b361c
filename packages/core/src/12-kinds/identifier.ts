import type { Declared, Kind } from "../08-values/kind";
import { TextShape } from "../08-values/text-shape";

const TEXT: Declared = { arrives: "string" };
const LOCATION: Declared = { arrives: "string", accepted: "string | { readonly href: string }" };
const NAMED: Readonly<Record<string, Declared>> = {
  "java.net.URI": LOCATION,
  "java.net.URL": LOCATION,
  "java.nio.file.Path": LOCATION,
  "java.util.Locale": { arrives: "string", accepted: "string | { readonly baseName: string }" },
  "java.util.Currency": TEXT,
  "java.time.ZoneId": TEXT,
  "java.time.ZoneOffset": TEXT,
  "java.util.TimeZone": TEXT,
};

/** The standard text of what names a place, a language, a currency or a time zone. Only Java knows which are valid. */
class IdentifierShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "string") return value;
    const { href, baseName } = value as { href?: unknown; baseName?: unknown };
    if (NAMED[this.type.name] === LOCATION && typeof href === "string") return href;
    if (this.type.name === "java.util.Locale" && typeof baseName === "string") return String(value);
    throw this.mismatch(value, "Use its text.");
  }
}

export const identifierKind: Kind<"identifier"> = {
  name: "identifier",
  Shape: IdentifierShape,
  java: { named: NAMED },
  arrivesOnlyUnderJson: true,
  takes: { string: "lastResort", url: "lastResort" },
  generatedFor: { URL: { java: "java.net.URI", arrivesAs: 'AsJava<string, "java.net.URI"> under "values": "json"' } },
};
