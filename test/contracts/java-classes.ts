import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";

const JAR = join(DIST, "runtime/bridge.jar");

/**
 * Each class and member of the built bridge and of these classes of the JDK, by `javap`. A member reads as
 * `STATIC_METHOD java/lang/System.exit (I)V`, and has the text of its value if it is a constant.
 */
export async function declarationsIn(javaHome: string, jdkClasses: string[] = []) {
  const loader = readFileSync(join(DIST, "runtime/BridgeLoader.bin"));
  const folder = temporaryFolder({ "BridgeLoader.class": loader.subarray(loader.indexOf("\n") + 1) });
  const inJar = readFileSync(JAR, "latin1").match(/dev\/tsjni\/[\w/$]+(?=\.class)/g);
  const classes = [join(folder, "BridgeLoader.class"), ...new Set([...inJar, ...jdkClasses])];
  const flags = ["-J-XX:TieredStopAtLevel=1", "-p", "-s", "-constants", "-cp", JAR];
  const listing = await outputOf(execute(join(javaHome, "bin/javap"), [...flags, ...classes]));

  const declarations = new Map<string, string | undefined>();
  let owner = "";
  for (const [, type, member, value, descriptor] of listing.matchAll(
    /^\w*[\w ]*?\b(?:class|interface) ([\w.$]+)|^ {2}(\S.*?)(?: = (.*))?;\r?\n\s+descriptor: (\S+)/gm,
  )) {
    if (type) {
      owner = type.replaceAll(".", "/");
      declarations.set(`CLASS ${owner}`, undefined);
      continue;
    }
    const words = member.replace(/\(.*/, "").split(" ");
    const name = words.at(-1).replaceAll(".", "/") === owner ? "<init>" : words.at(-1);
    const kind = `${words.includes("static") ? "STATIC_" : ""}${descriptor.startsWith("(") ? "METHOD" : "FIELD"}`;
    const isBridgeNative = words.includes("native") && owner.startsWith("dev/tsjni/");
    declarations.set(`${isBridgeNative ? "NATIVE" : kind} ${owner}.${name} ${descriptor}`, value);
  }
  return declarations;
}
