import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";

const SOURCES = join(__dirname, "tomcat");
const built = { classpath: [], libraryPath: "", application: "" };

beforeAll(async () => {
  const tomcat = await mavenClasspath([readFileSync(join(SOURCES, "jars.txt"), "utf8").trim()]);
  const classes = await compileJava(join(SOURCES, "shop"), tomcat);
  built.classpath = [await compileJava(join(SOURCES, "server"), tomcat), ...tomcat];
  built.libraryPath = await buildLibrary(join(SOURCES, "shop.ts"), "shop", [classes, ...tomcat, LOADER_JAR]);
  built.application = temporaryFolder({ "WEB-INF/lib/tsjni-loader.jar": readFileSync(LOADER_JAR) });
  cpSync(classes, join(built.application, "WEB-INF/classes"), { recursive: true });
}, 300_000);

test.each([
  ["with unload", true, javaHosts.at(-1)],
  ["without", false, javaHosts[0]],
])(
  "100 deployments in Tomcat leave both heaps flat, %s",
  async (_, unloads, host) => {
    const opens = ["java.base/java.lang", "java.base/java.io", "java.rmi/sun.rmi.transport"].map(
      (each) => `--add-opens=${each}=ALL-UNNAMED`,
    );
    const args = [
      ...opens,
      "-XX:TieredStopAtLevel=1",
      "-XX:SoftRefLRUPolicyMSPerMB=0",
      `-Dunloads=${unloads}`,
      "server.Redeploys",
      built.application,
      "100",
    ];
    const output = await outputOf(runJava(host, args, { ...built, cwd: temporaryFolder(), seconds: 300 }));
    const rounds = output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    if (process.env.SOAK_CALLS) process.stderr.write(`\n${output}`);
    const [early, last] = [rounds[1], rounds[4]];
    expect(last.answer).toBe("299");
    expect(last.loaders).toBe(0);
    expect(last.handles).toBeLessThanOrEqual(early.handles + 30);
    expect(last.scriptKB).toBeLessThanOrEqual(early.scriptKB + 1024);
    expect(last.javaKB).toBeLessThanOrEqual(early.javaKB + 1024);
  },
  320_000,
);
