import { join } from "node:path";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";

export const ROOT = join(__dirname, "../..");
/** The package under test. The sanitizer run names its own build. */
export const DIST = process.env.TEST_DIST ?? join(ROOT, "dist");

export const NATIVE = join(DIST, "runtime", `${process.platform}-${process.arch}`);

export interface Host {
  name: string;
  javaHome: string;
  /** The stock Node that runs the JVM. Without it, `java` runs the embedded Node. */
  node?: string;
}

const full = process.env.TEST_FULL && JSON.parse(process.env.TEST_FULL);

/** `npm run test:platforms` gives a platform that is emulated. scripts/platforms/emulator.ts has its fields. */
export const emulated = process.env.TEST_PLATFORM && JSON.parse(process.env.TEST_PLATFORM);

export const onWindows = emulated?.target === "win32-x64";

/** A test that one platform cannot run. There, `npm run test:platforms` lists it with the reason. */
export function testUnless(cannot: boolean, reason: string) {
  return (name: string, run: () => Promise<unknown>) => (cannot ? test.todo(`${name} (${reason})`) : test(name, run));
}

/** The JDK that compiles the fixtures. */
export const javaHome: string = findJavaHome();

/** Plain `java`: on this machine's JDK, and in the full run on JDK 17 and 25. */
export const javaHosts: Host[] = full
  ? Object.entries<string>(full.jdks).map(([version, home]) => ({ name: `JDK ${version}`, javaHome: home }))
  : [{ name: emulated ? `java on ${emulated.target}` : "java", javaHome: emulated?.javaHome ?? javaHome }];

/** A stock Node: this one, and in the full run every supported major, on the two JDKs in turn. */
export const nodeHosts: Host[] = full
  ? Object.entries<string>(full.nodes).map(([major, node], index) => {
      const jdk = javaHosts[index % javaHosts.length];
      return { name: `Node ${major} with ${jdk.name}`, javaHome: jdk.javaHome, node };
    })
  : [
      emulated
        ? { name: `node on ${emulated.target}`, javaHome: emulated.javaHome, node: emulated.node }
        : { name: "node", javaHome, node: process.execPath },
    ];

export const hosts: Host[] = [...javaHosts, ...nodeHosts];

/** Both hosts on each JDK, for tests that are too slow to run on every Node. */
export const mainHosts: Host[] = [...javaHosts, nodeHosts[0], ...nodeHosts.slice(1).slice(-1)];
