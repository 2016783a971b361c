import { join } from "node:path";
import { hosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";

const MAIN = `class Main {
  static native java.util.concurrent.CompletableFuture<Integer> churn();
  public static void main(String[] args) {
    System.loadLibrary("wasm");
    System.out.println(churn().join());
  }
}`;

// V8 replaces the first code of a hot function, and collects such code once there is enough of it. It then searches
// the stacks, and that of the waiting Java thread is among them. Node's fetch parses HTTP in WebAssembly.
const SOURCE = `import { setTimeout as sleep } from "node:timers/promises";
  import { javaFunction } from "tsjni";

  const size = (bytes) => [(bytes.length & 127) | 128, bytes.length >> 7, ...bytes];
  const section = (id, ...bytes) => [id, ...size(bytes)];
  /** Exports f(x), which adds 1 to x so many times. */
  function moduleOf(additions) {
    const body = [0, 0x20, 0, ...Array(additions).fill([0x41, 1, 0x6a]).flat(), 0x0b];
    return Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, ...section(1, 1, 0x60, 1, 0x7f, 1, 0x7f), ...section(3, 1, 0),
      ...section(7, 1, 1, 102, 0, 0), ...section(10, 1, ...size(body)));
  }

  const kept = [];
  javaFunction("Main::churn", async () => {
    for (let additions = 5000; additions < 5040; additions++) {
      const { f } = new WebAssembly.Instance(new WebAssembly.Module(moduleOf(additions))).exports;
      kept.push(f);
      for (let i = 0; i < 1000; i++) f(i);
      await sleep(10);
    }
    return kept.at(-1)(1);
  });`;

let options: { classpath: string[]; libraryPath: string };
beforeAll(async () => {
  const root = temporaryFolder({ "Main.java": MAIN, "index.ts": SOURCE });
  const classpath = [await compileJava(root)];
  options = { classpath, libraryPath: await buildLibrary(join(root, "index.ts"), "wasm", classpath) };
});

test.each(hosts)("survives the collection of WebAssembly code while a Java thread waits, on $name", async (host) => {
  expect(await outputOf(runJava(host, ["Main"], options))).toBe("5040\n");
});
