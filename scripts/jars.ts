import { dirname, join } from "node:path";
import { entriesOf, jar, writeAtomically } from "./jar-file";
import { classesOf, type JavaModule, SHARED_WITH_TOOLS } from "./java-modules";
import { DIST, ifChanged, ROOT } from "./workspace";

/** The modules that `packJars` reads. */
export const RUNTIME_MODULES: readonly JavaModule[] = ["loader", "bridge", "tools"];

/**
 * The runtime's Java can be among a user's resources, where JaCoCo takes all that starts as a class or a jar for the
 * user's code. Java reads a jar from its end, and vm.cc skips this line.
 */
const DISGUISE: Buffer = Buffer.from("tsjni\n");

/** Packs the classes that Maven has compiled into the jars of the package. */
export async function packJars(): Promise<void> {
  const [loader, bridge, tools] = RUNTIME_MODULES.map(classesOf);
  const recipe = ["jars.ts", "jar-file.ts", "java-modules.ts"].map((name) => join(ROOT, "scripts", name));
  const pack = (path: string, inputs: string[], content: () => Uint8Array): Promise<void> =>
    ifChanged(join(DIST, path), [...inputs, ...recipe], () => writeAtomically(join(DIST, path), content()));

  const { "dev/tsjni/boot/BridgeLoader.class": boot, ...classes } = entriesOf(bridge);
  const shared = Object.entries(classes).filter(([path]) => SHARED_WITH_TOOLS.includes(dirname(path)));
  await pack("tsjni-loader.jar", [loader], () => jar(entriesOf(loader), "Automatic-Module-Name: dev.tsjni\n"));
  await pack("runtime/BridgeLoader.bin", [bridge], () => Buffer.concat([DISGUISE, boot]));
  await pack("runtime/bridge.jar", [loader, bridge], () =>
    Buffer.concat([DISGUISE, jar({ ...entriesOf(loader), ...classes })]),
  );
  await pack("tools.jar", [tools, bridge], () => jar({ ...Object.fromEntries(shared), ...entriesOf(tools) }));
}
