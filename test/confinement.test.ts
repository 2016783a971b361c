import { join } from "node:path";
import { hosts } from "./support/hosts";
import { outputOf, runJava, tsjni } from "./support/processes";
import { compileJava, LOADER_JAR, temporaryFolder } from "./support/projects";

/** Asks for each name in both ways. The names are computed, so the build ships none of them. */
const LOOK_UP = `const names = ["planted", "self", "#alias", "shipped"];
  const attempt = (load) => Promise.resolve().then(load).then((found) => found.default ?? found, (error) => error.code);
  module.exports = () =>
    Promise.all(names.flatMap((name) => [attempt(() => require(name)), attempt(() => import(name))]));`;

const project = temporaryFolder({
  "package.json": "{}",
  "java/Main.java": `public class Main {
    static native String lookUp(String where);
    public static void main(String[] arguments) {
      dev.tsjni.TsJni.load("confined");
      for (String where : arguments) System.out.println(lookUp(where));
    }
  }`,
  "node_modules/shipped/package.json": '{ "name": "shipped", "version": "1.0.0" }',
  "node_modules/shipped/index.js": 'module.exports = "shipped";',
  "assets/look-up.cjs": LOOK_UP,
  "assets/child.cjs": `require("./look-up.cjs")().then((found) => {
    require("node:worker_threads").parentPort?.postMessage(found);
    process.send?.(found, () => process.disconnect());
  });`,
  "index.ts": `import { fork } from "node:child_process";
    import { once } from "node:events";
    import { createRequire } from "node:module";
    import { Worker } from "node:worker_threads";
    import { javaFunction } from "tsjni";
    const asset = (name) => [import.meta.dirname, "assets", name].join("/");
    const places = {
      library: () => createRequire(import.meta.url)(asset("look-up.cjs"))(),
      worker: () => once(new Worker(asset("child.cjs")), "message").then(([found]) => found),
      fork: () => once(fork(asset("child.cjs")), "message").then(([found]) => found),
    };
    javaFunction("Main::lookUp", async (where) => (await places[where]()).join());`,
});

/** What another user could have left above the cache. */
const cache = temporaryFolder({
  "package.json": JSON.stringify({ name: "self", exports: "./outside.js", imports: { "#alias": "./outside.js" } }),
  "outside.js": 'module.exports = "from outside";',
  "node_modules/planted/index.js": 'module.exports = "from outside";',
});

const resources = temporaryFolder();
let classpath: string[];
beforeAll(async () => {
  classpath = [await compileJava(join(project, "java")), resources, LOADER_JAR];
  const shipping = ["--include", "assets", "--external", "shipped", "--resources", resources, "--no-check"];
  await outputOf(tsjni(["build", "index.ts", "--name", "confined", ...shipping], { cwd: project, seconds: 300 }));
}, 400_000);

test.each(hosts)("on $name, a library in the cache finds only its own packages", async (host) => {
  // A stock Node gives tsjni no way into the worker threads that a library starts itself.
  const places = host.node ? ["library"] : ["library", "worker", "fork"];
  const run = runJava(host, [`-Dtsjni.cache=${cache}`, "Main", ...places], { classpath });
  const lines = (await outputOf(run)).trim().split("\n");
  expect(lines).toEqual(places.map(() => expect.stringMatching(/^(\w*(NOT_FOUND|NOT_DEFINED),){6}shipped,shipped$/)));
});
