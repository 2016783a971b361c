import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { javaHome, nodeHosts } from "./support/hosts";
import { execute, outputOf, runJava, runNode } from "./support/processes";
import { buildLibrary, compileJava, LOADER_JAR, linkPackage, temporaryFolder } from "./support/projects";

const project = temporaryFolder({
  "java/app/Shop.java": `package app;
    public class Shop {
      static { System.loadLibrary("shop"); }
      public static native int price(int count);
      public static native String name();
      public static void main(String[] arguments) {
        System.out.println(name() + " " + String.join("|", arguments));
        new Thread(() -> { java.util.concurrent.locks.LockSupport.parkNanos(200_000_000L); System.out.println("late " + price(2)); }).start();
        if (arguments.length == 0) throw new IllegalStateException("no arguments");
      }
    }`,
  "java/app/Hooks.java": `package app;
    public class Hooks {
      public static void add(Runnable hook) { Runtime.getRuntime().addShutdownHook(new Thread(hook)); }
      public static void announce() { add(() -> System.out.println("hook")); }
    }`,
  "module/module-info.java": "module greetings { exports greetings; }",
  "module/greetings/Hello.java":
    'package greetings; public class Hello { public static String TEXT = "from a module"; }',
  "shop.ts": `import { javaFunction, suite } from "tsjni";
    export const prices = suite(javaFunction("app.Shop::price", (count) => count * 3)).stateless();
    javaFunction("app.Shop::name", () => process.versions.node);`,
});
let [classes, moduleClasses, libraryPath] = ["", "", ""];
let scripts = 0;

beforeAll(async () => {
  linkPackage(project);
  [classes, moduleClasses] = await Promise.all(["java", "module"].map((folder) => compileJava(join(project, folder))));
  libraryPath = await buildLibrary(join(project, "shop.ts"), "shop", [classes]);
  mkdirSync(join(project, "lib dir"));
  await outputOf(
    execute(join(javaHome, "bin/jar"), ["cfe", join(project, "lib dir/app.jar"), "app.Shop", "-C", classes, "."]),
  );
});

describe.each(nodeHosts)("on $name", (host) => {
  function script(body: string, env = {}) {
    const file = join(project, `script${++scripts}.mjs`);
    const head = `import { blocking, importClass, inBackground, javaFunction, Jvm, suite } from "tsjni";
      const builder = Jvm.builder().option("-Xcheck:jni");
      const classes = ${JSON.stringify(classes)};
      const attempt = (step) => { try { step(); } catch (error) { console.log(error.message); } };`;
    writeFileSync(file, head + body);
    return runNode(host, [file], { cwd: project, env, seconds: 60 });
  }
  const linesOf = async (...args: Parameters<typeof script>) => (await outputOf(script(...args))).trimEnd().split("\n");

  test("launches with wildcards, modules, options and properties, and links nested suites", async () => {
    const lines = await linesOf(`
      const price = javaFunction("app.Shop::price", (count) => count * 2);
      const shared = suite(price);
      builder.classpath("lib dir/*").modulePath(${JSON.stringify(moduleClasses)}).option("-Xmx64m").property("greeting", "a b=c");
      builder.standIn("shop").link(suite(shared, suite(shared, javaFunction("app.Shop::name", () => "linked")))).launch();
      const Shop = importClass("app.Shop");
      console.log(Shop.price(2), Shop.name(), importClass("greetings.Hello").TEXT);
      console.log(importClass("System").getProperty("greeting"));
      Jvm.current().link(javaFunction("app.Shop::price", () => -1));
      console.log(Shop.price(2));
      console.log(Number(importClass("Runtime").getRuntime().maxMemory()));`);
    expect(lines.slice(0, -1)).toEqual(["4 linked from a module", "a b=c", "-1"]);
    expect(Number(lines.at(-1))).toBeLessThanOrEqual(64 << 20);
  });

  test("loads a built library into the launching Node", async () => {
    const body = `builder.classpath(classes).property("java.library.path", ${JSON.stringify(libraryPath)}).launch();
      console.log(importClass("app.Shop").name(), "in", process.versions.node);`;
    expect(await linesOf(body)).toEqual([expect.stringMatching(/^(\d\S+) in \1$/)]);
  });

  test("a finished script exits by itself, after background calls and with Java's hooks", async () => {
    const temporary = temporaryFolder();
    const body = `builder.classpath(classes).standIn("shop").launch();
      importClass("java.util.concurrent.Executors").newFixedThreadPool(1).execute(() => {});
      importClass("app.Hooks").add(() => console.log("hook"));
      inBackground(importClass("Thread")).sleep(100).then(() => console.log("background"));
      process.on("exit", () => console.log("exit", importClass("Math").abs(-1)));
      process.exitCode = 9;`;
    expect(await script(body, { TMPDIR: temporary })).toMatchObject({
      status: 9,
      stdout: "background\nexit 1\nhook\n",
      stderr: "",
    });
    expect(readdirSync(temporary)).toEqual([]);
  });

  test.each([
    ["process.exit(3)", 3],
    ['importClass("System").exit(4)', 4],
    ['throw new Error("uncaught")', 1],
    ['process.kill(process.pid, "SIGTERM"); setInterval(() => {}, 10)', 143],
  ])("%s runs both sides' hooks", async (ending, status) => {
    const outcome = await script(`builder.classpath(classes).launch();
      importClass("app.Hooks").add(() => console.log("hook"));
      process.on("exit", () => console.log("exit"));
      ${ending};`);
    expect([outcome.status, ...outcome.stdout.trim().split("\n").sort()]).toEqual([status, "exit", "hook"]);
  });

  test.each([
    ["that is gone again", 'process.on("SIGTERM", () => {}).removeAllListeners("SIGTERM")', ""],
    [
      "from before the launch that is gone again",
      'process.removeAllListeners("SIGTERM")',
      'process.on("SIGTERM", () => {})',
    ],
    ["that passes the signal on", 'process.once("SIGTERM", () => process.kill(process.pid, "SIGTERM"))', ""],
  ])("Java's hooks run at SIGTERM after a listener %s", async (_, after, before) => {
    // -Xcheck:jni would report the listener's handler while that is there.
    const outcome = await script(`${before}; Jvm.builder().classpath(classes).launch();
      importClass("app.Hooks").add(() => console.log("hook"));
      ${after}; process.kill(process.pid, "SIGTERM"); setInterval(() => {}, 10);`);
    expect(outcome).toMatchObject({ status: 143, stdout: "hook\n" });
  });

  test("a child from before the launch is seen to end after Java has started one", async () => {
    const lines = await linesOf(`const child = (await import("node:child_process")).spawn("cat");
      builder.launch();
      new (importClass("ProcessBuilder"))(["true"]).start().waitFor();
      child.on("exit", (status) => console.log(status)).stdin.end();`);
    expect(lines).toEqual(["0"]);
  });

  test("launchOnce works in workers that race and in later ones, and Java's hooks run when the process ends", async () => {
    const temporary = temporaryFolder();
    const lines = await linesOf(
      `const { isMainThread, Worker, workerData } = await import("node:worker_threads");
      const { once } = await import("node:events");
      const { writeSync } = await import("node:fs");
      const job = (workerData) => once(new Worker(new URL(import.meta.url), { workerData }), "exit");
      if (isMainThread) {
        await Promise.all([job("hook"), job("abs")]);
        await job("native");
        await job("other");
        console.log("workers have ended");
      } else {
        builder.classpath(classes).standIn("shop");
        if (workerData === "other") builder.option("-Xmx64m");
        try { builder.launchOnce(); } catch (error) { writeSync(1, error.message.split("\\n")[0] + "\\n"); }
        if (workerData === "hook") importClass("app.Hooks").announce();
        if (workerData === "abs") writeSync(1, importClass("Math").abs(-2) + "\\n");
        if (workerData === "native") {
          Jvm.current().link(javaFunction("app.Shop::price", (count) => count * 2));
          writeSync(1, importClass("app.Shop").price(4) + "\\n");
        }
      }`,
      { TMPDIR: temporary },
    );
    expect(lines).toEqual(["2", "8", expect.stringContaining("launched differently"), "workers have ended", "hook"]);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("shuts down, and then refuses Java and a second launch while Node goes on", async () => {
    const lines = await linesOf(`const jvm = builder.classpath(classes).launch();
      const list = new (importClass("java.util.ArrayList"))();
      importClass("app.Hooks").add(() => console.log("hook"));
      attempt(() => builder.launch());
      jvm.shutdown();
      attempt(() => list.size());
      attempt(() => builder.launch());
      setTimeout(() => console.log("running:", Jvm.isRunning()));`);
    const second = expect.stringContaining("only one JVM");
    expect(lines).toEqual([second, "hook", expect.stringContaining("has been shut down"), second, "running: false"]);
  });

  test("goes on when Java closes the runtime, and exits in Node's order", async () => {
    const lines = await linesOf(`import { channel, onUnload } from "tsjni";
      builder.classpath(classes, ${JSON.stringify(LOADER_JAR)}).property("java.library.path", ${JSON.stringify(libraryPath)});
      builder.property("tsjni.workers", "2").launch();
      const Shop = importClass("app.Shop");
      console.log(Shop.price(1));
      importClass("app.Hooks").announce();
      onUnload(() => console.log("unload hook"));
      process.on("exit", () => console.log("exit event"));
      channel()[Symbol.asyncIterator]().next();
      await inBackground(importClass("dev.tsjni.TsJni")).close();
      attempt(() => Shop.price(1));
      setTimeout(() => console.log("timer"));`);
    const closed = expect.stringContaining("has been closed");
    expect(lines).toEqual(["3", "unload hook", closed, "timer", "exit event", "hook"]);
  });

  test("leaves the signals that HotSpot runs on to it", async () => {
    const lines = await linesOf(`attempt(() => builder.option("-XX:+AllowUserSignalHandlers"));
      builder.launch();
      process.on("SIGUSR2", () => {});
      // -Xcheck:jni looks at the handlers every few milliseconds.
      importClass("Thread").sleep(200);`);
    expect(lines).toEqual([expect.stringContaining("Remove that option")]);
  });

  test("overflows the main thread's stack safely, in either language", async () => {
    const lines = await linesOf(`
      builder.classpath(classes).standIn("shop").link(javaFunction("app.Shop::price", (n) => importClass("app.Shop").price(n))).launch();
      const recurse = () => recurse() + 1;
      attempt(recurse);
      try { importClass("app.Shop").price(1); } catch (error) { console.log(JSON.stringify(error.stack)); }`);
    expect(lines).toEqual(["Maximum call stack size exceeded", expect.stringMatching(/StackOverflow|call stack/)]);
  });

  test("reports a JVM that cannot start, and Node goes on", async () => {
    for (const option of ["-Xmx1", "-Xnonsense"]) {
      const lines = await linesOf(`attempt(() => builder.option("${option}").launch()); console.log("alive");`);
      expect(lines.slice(-2)).toEqual([`  Its options were: -Xcheck:jni ${option}`, "alive"]);
    }
  });

  test("lists where it looked for a JVM", async () => {
    const lines = await linesOf('attempt(() => builder.launch()); attempt(() => builder.javaHome("/").launch());', {
      JAVA_HOME: "/nowhere",
      PATH: "",
    });
    const [first, last] = [
      "No JVM of Java 17 or later was found. Looked at:",
      "  Install a JDK, and set JAVA_HOME to its folder.",
    ];
    expect(lines).toEqual([
      ...[first, "    JAVA_HOME: /nowhere does not exist", "    java on the PATH: there is none", last],
      ...[first, "    the given path: / has no lib/server/libjvm.so", last],
    ]);
  });

  test("finds the JVM behind a link to java on the PATH", async () => {
    const bin = temporaryFolder();
    symlinkSync(join(host.javaHome, "bin/java"), join(bin, "java"));
    expect(await linesOf("console.log(builder.launch().host);", { JAVA_HOME: "", PATH: bin })).toEqual(["node"]);
  });

  test("says what is wrong before there is a JVM", async () => {
    const lines = await linesOf(
      `attempt(() => importClass("String")); attempt(() => suite(class Plain {})); attempt(() => builder.option("-cp"));`,
    );
    expect(lines).toEqual([
      expect.stringContaining("No JVM is running"),
      expect.stringContaining("but Plain has none"),
      expect.stringContaining('"-cp" is no JVM option'),
    ]);
  });

  test("tsjni run takes the java command's arguments, uses this Node, and waits for other threads", async () => {
    const version = (await outputOf(execute(host.node, ["-p", "process.versions.node"]))).trim();
    writeFileSync(join(project, "arguments.txt"), '-jar "lib dir/app.jar"');
    const options = { libraryPath, cwd: project };
    expect(await outputOf(runJava(host, ["@arguments.txt", "--help", "a b"], options))).toBe(
      `${version} --help|a b\nlate 6\n`,
    );
    expect(await runJava(host, ["-cp", "lib dir/*", "app.Shop"], options)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no arguments"),
    });
  });
});
