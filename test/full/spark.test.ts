import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { javaHosts, ROOT } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { outputOf, runJava, tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";

const EXAMPLE = join(ROOT, "examples/spark");
const QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

/** A worker starts its executors from the `jars` folder of an installation. */
function sparkHomeOf(jars) {
  const home = temporaryFolder({ RELEASE: "" });
  mkdirSync(join(home, "jars"));
  for (const [index, jar] of jars.entries()) symlinkSync(jar, join(home, "jars", `${index}-${basename(jar)}`));
  return home;
}

test("two executor JVMs that get only the jar run a SQL function in TypeScript", async () => {
  const [host] = javaHosts;
  const jars = await mavenClasspath([readFileSync(join(EXAMPLE, "jars.txt"), "utf8").trim()]);
  const classes = await compileJava(join(EXAMPLE, "src/main/java"), jars);
  const [home, cache, jar] = [sparkHomeOf(jars), temporaryFolder(), join(temporaryFolder(), "words.jar")];
  const build = ["build", "src/main/typescript/index.ts", "--name", "words", "--classpath", classes];
  await outputOf(tsjni([...build, "--jar", jar, "--main", "com.example.words.Job"], { cwd: EXAMPLE }));

  const settings = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": false,
    "spark.master.rest.enabled": false,
    "spark.local.dir": temporaryFolder(),
    "spark.sql.shuffle.partitions": 2,
    // No task starts until both executors are there.
    "spark.cores.max": 2,
    "spark.scheduler.minRegisteredResourcesRatio": 1,
    "spark.scheduler.maxRegisteredResourcesWaitingTime": "300s",
    "spark.executor.extraJavaOptions": `-Xcheck:jni ${QUICK_START} -Dtsjni.cache=${cache}`,
  };
  const submit = [
    ...QUICK_START.split(" "),
    ...["-Dfile.encoding=UTF-8", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"],
    ...["org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"],
    ...Object.entries(settings).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
    jar,
  ];
  const env = {
    JAVA_HOME: host.javaHome,
    LC_ALL: "C.UTF-8",
    SPARK_HOME: home,
    SPARK_SCALA_VERSION: "2.13",
    SPARK_LOCAL_IP: "127.0.0.1",
    SPARK_LOCAL_HOSTNAME: "localhost",
  };
  const options = { classpath: [join(home, "jars/*")], cwd: temporaryFolder(), env, seconds: 500 };
  const output = await outputOf(runJava(host, submit, options));

  expect(output.match(/^.* uses on .*$/gm).sort()).toEqual([
    "hello: 2000 uses on 2 executors",
    "world: 1000 uses on 2 executors",
    "世界: 1000 uses on 2 executors",
  ]);
  const logs = readdirSync(home, { recursive: true }).filter((file) => /\/std(out|err)$/.test(file));
  expect(logs).toHaveLength(4);
  for (const log of logs) expect(readFileSync(join(home, log), "utf8")).not.toMatch(/WARNING in native|WARNING: JNI/);
}, 900_000);
