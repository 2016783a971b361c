import { realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { fetchNode } from "../../scripts/nodes";
import { hosts, javaHome, javaHosts, nodeHosts, onWindows, ROOT } from "../support/hosts";
import { execute, outputOf, pathListFor, runJava, runNode } from "../support/processes";
import { buildLibrary, compileJava, compileLibrary, linkPackage, temporaryFolder } from "../support/projects";

const EXPECTED = `canvas 3,169,244,255,PNG
counter ${onWindows ? "none" : "0 calls lost,0 on a new thread,Token,finds its library: true"}
hash 8696274497037089104
swc 1 + 1;,2 + 2;
trust trusted,trusted,1
`;

const fixtures = temporaryFolder({ "beside.cc": "" });
let [classpath, libraryPath] = [[], ""];

async function writeCertificate() {
  const store = ["-alias", "server", "-keystore", "server.p12", "-storepass", "secret"];
  const keytool = (...args) => outputOf(execute(join(javaHome, "bin/keytool"), [...args, ...store], { cwd: fixtures }));
  await keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-ext", "san=ip:127.0.0.1");
  await keytool("-exportcert", "-rfc", "-file", "cert.pem");
}

async function compileAddon() {
  if (onWindows) return;
  const api = realpathSync(join(ROOT, "packages/native/node_modules/node-addon-api"));
  const headers = [api, join(await fetchNode(22), "include/node")];
  const flags = ["-DNAPI_DISABLE_CPP_EXCEPTIONS", "-Wl,-rpath,$ORIGIN,--enable-new-dtags"];
  await compileLibrary(join(__dirname, "counter.cc"), join(fixtures, "counter.node"), headers, ...flags);
  await compileLibrary(join(fixtures, "beside.cc"), join(fixtures, "libbeside.so"), []);
}

beforeAll(async () => {
  [classpath[0]] = await Promise.all([compileJava(join(__dirname, "java")), writeCertificate(), compileAddon()]);
  libraryPath = await buildLibrary(join(__dirname, "handlers.ts"), "probes", classpath);
});

function environmentOf(host) {
  const isNode20 = host.node && /Node 20/.test(host.name === "node" ? `Node ${process.versions.node}` : host.name);
  return { FIXTURES: fixtures, NODE_EXTRA_CA_CERTS: isNode20 ? join(fixtures, "cert.pem") : undefined };
}

test.each(hosts)("on $name, addons and TLS trust work from every thread", async (host) => {
  expect(await outputOf(runJava(host, ["Main"], { classpath, libraryPath, env: environmentOf(host) }))).toBe(EXPECTED);
});

test.each(javaHosts)("on $name, each worker has addon state of its own", async (host) => {
  const run = runJava(host, ["-Dtsjni.workers=2", "Main"], { classpath, libraryPath, env: environmentOf(host) });
  expect(await run).toMatchObject({ status: 0, stdout: EXPECTED, stderr: "" });
});

test.each(nodeHosts)("on $name, so do those that a program has set up before it launches the JVM", async (host) => {
  const folder = temporaryFolder();
  linkPackage(folder);
  const outfile = join(folder, "handlers.cjs");
  buildSync({ entryPoints: [join(__dirname, "handlers.ts")], outfile, platform: "node", format: "cjs" });
  writeFileSync(
    join(folder, "main.cjs"),
    `const { probes } = require("./handlers.cjs");
    const { importClass, inBackground, Jvm } = require("tsjni");
    Jvm.builder().classpath(${JSON.stringify(classpath[0])}).option("-Xcheck:jni").link(probes).launch();
    inBackground(importClass("Main")).check();`,
  );
  const env = {
    ...environmentOf(host),
    NODE_PATH: pathListFor(host, [join(onWindows ? join(libraryPath, "probes.tsjni") : __dirname, "node_modules")]),
  };
  expect(await outputOf(runNode(host, [join(folder, "main.cjs")], { env }))).toBe(EXPECTED);
});
