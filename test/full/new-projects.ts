import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { version } from "../../package.json";
import { scratchRepository } from "../maven/repository";
import { javaHosts } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { terminal } from "./terminal";

/** Makes both kinds of project with the tsjni in a tarball, removes that tsjni, and then builds them. */
export function testNewProjects(tarball: () => string): void {
  let maven: string;
  let npm: string;

  beforeAll(async () => {
    const tool = temporaryFolder({ "package.json": "{}" });
    await terminal(tool)("npm", "install", "--no-audit", "--no-fund", tarball());
    const parent = temporaryFolder();
    const tsjni = join(tool, "node_modules/.bin/tsjni");
    await terminal(parent)(tsjni, "init", "shop");
    await terminal(parent)(tsjni, "init", "--typescript-first", "cart");
    rmSync(tool, { recursive: true });
    [maven, npm] = [join(parent, "café shop"), join(parent, "café cart")];
    renameSync(join(parent, "shop"), maven);
    renameSync(join(parent, "cart"), npm);
  });

  test("makes a TypeScript-first project that npm start runs", async () => {
    const run = terminal(npm, { LC_ALL: "C.UTF-8", JDK_JAVA_OPTIONS: "-Xcheck:jni" });
    await run("npm", "install", "--no-audit", "--no-fund");
    expect(await run("npm", "start")).toContain("Hello from TypeScript, Java!");
  });

  describe("makes a Java-first project", () => {
    let mvn: (...args: string[]) => Promise<string>;
    let log: string;

    beforeAll(async () => {
      const { env } = await scratchRepository();
      mvn = (...args) => terminal(maven, env)("mvn", "--batch-mode", ...args);
      log = await mvn("package");
    });

    test("that builds without a warning", () => {
      expect(log).not.toContain("[WARNING]");
    });

    test.each(javaHosts)("that mvn package turns into a jar, which runs alone on $name", async ({ javaHome }) => {
      const empty = temporaryFolder();
      const env = { PATH: empty, HOME: empty, TSJNI_CACHE: empty, LC_ALL: "C.UTF-8" };
      const args = ["-Xcheck:jni", "-jar", join(maven, "target/shop.jar"), "Ada"];
      expect(await execute(join(javaHome, "bin/java"), args, { cwd: empty, env })).toMatchObject({
        status: 0,
        stdout: "Hello from TypeScript, Ada!\n",
        stderr: "",
      });
    });

    test("whose build stops at a handler that does not fit its native, unless it is skipped", async () => {
      const file = join(maven, "src/main/typescript/index.ts");
      writeFileSync(file, readFileSync(file, "utf8").replace("name: string", "name: number"));
      await expect(mvn("--quiet", "process-classes")).rejects.toThrow(/The type check failed.*index\.ts\(4,/s);
      expect(await mvn("process-classes", "-Dtsjni.skip")).toContain("BUILD SUCCESS");
    });

    test("whose tsjni installs the plugin, and the loader with its Javadoc and module name", async () => {
      const { local, env } = await scratchRepository();
      await terminal(maven, env)("npx", "--no", "tsjni", "maven-install");
      const installed = (id: string, ending: string) =>
        join(local, "dev/tsjni", id, version, `${id}-${version}${ending}`);
      expect(existsSync(installed("tsjni-maven-plugin", ".jar"))).toBe(true);
      const pages = unzipSync(readFileSync(installed("tsjni-loader", "-javadoc.jar")));
      expect(Object.keys(pages)).toContain("dev/tsjni/TsJni.html");
      const describing = ["--module-path", installed("tsjni-loader", ".jar"), "--describe-module", "dev.tsjni"];
      expect(await outputOf(execute(join(javaHosts[0].javaHome, "bin/java"), describing))).toMatch(/^dev\.tsjni@/);
    });
  });
}
