import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { crypto } from "../../01-system/built-ins";
import { digestOf } from "../../01-system/digest";
import { cachePath } from "../cache-path";

const FORMAT: number = 1;

function fileFor(pom: string): string {
  return join(cachePath(), "maven", `${digestOf(pom).slice(0, 32)}.json`);
}

/** The jars that Maven last gave for this pom, if all are still there. */
export function recall(pom: string): string[] | undefined {
  try {
    const { format, jars }: { format: number; jars: string[] } = JSON.parse(readFileSync(fileFor(pom), "utf8"));
    return format === FORMAT && jars.every((jar) => existsSync(jar)) ? jars : undefined;
  } catch {
    return undefined;
  }
}

export function remember(pom: string, jars: string[]): void {
  const file = fileFor(pom);
  const staged = `${file}.${crypto().randomUUID()}`;
  try {
    // The list names code that gets loaded, so other users must not be able to write to it.
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(staged, JSON.stringify({ format: FORMAT, jars }));
    renameSync(staged, file);
  } catch (error) {
    process.emitWarning(
      `Maven will run again next time, since its answer cannot be kept: ${(error as Error).message}. ` +
        "Set TSJNI_CACHE to a writable folder.",
    );
  }
}
