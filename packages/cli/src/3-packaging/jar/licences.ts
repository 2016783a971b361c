import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { Packages } from "../../2-inputs/bundle/packages";
import type { Entries } from "./entries";

const LICENCE_FILE: RegExp = /^(licen[cs]e|notice|copying)/i;
const PACKAGE_NAME: RegExp = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//;

function bundledNames(bundle: string): Set<string> {
  const maps = readdirSync(bundle).filter((file) => file.endsWith(".map"));
  const sources: string[] = maps.flatMap((file) => JSON.parse(readFileSync(join(bundle, file), "utf8")).sources);
  return new Set(sources.flatMap((source) => PACKAGE_NAME.exec(source)?.[1] ?? []));
}

/** The licence files of the packages in a bundle, as `<package>/<file>`. A copied package has its own with it. */
export function bundledLicences(bundle: string, entry: string, inputs: string[]): Entries {
  const packages = new Packages(realpathSync(entry));
  const names = bundledNames(bundle);
  const licences: Entries = new Map();
  // Iterating a Set reaches what is added meanwhile, and so the packages that only another package can see.
  const folders = new Set(inputs.map((input) => dirname(input)));
  for (const folder of folders) {
    for (const name of names) {
      const directory = packages.find(name, folder)?.directory;
      if (!directory || folders.has(directory)) continue;
      folders.add(directory);
      for (const file of readdirSync(directory).filter((each) => LICENCE_FILE.test(each))) {
        if (!statSync(join(directory, file)).isFile()) continue;
        const text = readFileSync(join(directory, file));
        const other = Buffer.from(licences.get(`${name}/${file}`) ?? []);
        if (!other.includes(text)) licences.set(`${name}/${file}`, Buffer.concat([other, text]));
      }
    }
  }
  return licences;
}
