import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/projects";
import { terminal } from "./terminal";

export const MAVEN = "3.9.11";
export const JUNIT = ["junit:junit:4.13.2"];

/** Gives the folder of a recent Maven. */
export async function unpackMaven(): Promise<string> {
  const tools = temporaryFolder();
  const unpack = [
    "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack",
    `-Dartifact=org.apache.maven:apache-maven:${MAVEN}:zip:bin`,
  ];
  await terminal(tools)("mvn", "-B", ...unpack, `-DoutputDirectory=${tools}`);
  return join(tools, `apache-maven-${MAVEN}`);
}

/** Prints the name of the program that the JVM runs in. */
export const PRINT_HOST =
  'System.out.println("Host: " + java.nio.file.Path.of(ProcessHandle.current().info().command().get()).getFileName());';

/** Gives a new project of `tsjni init` a JUnit test. Gradle runs offline, and so is given the jars. */
export function withGreeterTest(root: string, tool: "maven" | "gradle", jars: string[] = []): void {
  mkdirSync(join(root, "src/test/java"), { recursive: true });
  writeFileSync(
    join(root, "src/test/java/GreeterTest.java"),
    `public class GreeterTest {
      @org.junit.Test public void greets() {
        org.junit.Assert.assertEquals("Hello from TypeScript, JUnit!", com.example.Greeter.greet("JUnit"));
        ${PRINT_HOST}
      }
    }`,
  );
  if (tool === "gradle") {
    appendFileSync(
      join(root, "build.gradle"),
      `dependencies { testImplementation files(${JSON.stringify(jars)}) }\ntest.testLogging.showStandardStreams = true\n`,
    );
    return;
  }
  const [group, id, version] = JUNIT[0].split(":");
  const junit = `<dependency><groupId>${group}</groupId><artifactId>${id}</artifactId><version>${version}</version><scope>test</scope></dependency>`;
  writeFileSync(
    join(root, "pom.xml"),
    readFileSync(join(root, "pom.xml"), "utf8").replace("<dependencies>", `<dependencies>${junit}`),
  );
}
