import { gradleFiles } from "./project-gradle";
import { projectPom } from "./project-pom";
import { jsonFile, type Template, tsconfig } from "./template";
import { devDependencies } from "./vendor";

const GREETER: string = `package com.example;

import dev.tsjni.TsJni;

public class Greeter {
    static {
        TsJni.load("greeter");
    }

    public static native String greet(String name);

    public static void main(String[] args) {
        System.out.println(greet(args.length > 0 ? args[0] : "Java"));
    }
}
`;

const HANDLERS: string = `import { javaFunction } from "tsjni";

export class Greetings {
  @javaFunction("com.example.Greeter::greet")
  static greet(name: string): string {
    return \`Hello from TypeScript, \${name}!\`;
  }
}
`;

/** Maven ends before its JVM's optimising compiler has paid for itself. */
const QUICK_START: string = "-XX:TieredStopAtLevel=1\n";

const TOOLS = {
  maven: {
    filesOf: (name: string): Record<string, string> => ({
      "pom.xml": projectPom(name),
      ".mvn/jvm.config": QUICK_START,
    }),
    typesOut: "target/tsjni-types",
    classpath: "target/classes",
    ignored: ["/target/"],
    commandsFor: (name: string): string[] => ["mvn package", `java -jar target/${name}.jar`],
  },
  gradle: {
    filesOf: gradleFiles,
    typesOut: "build/tsjni-types",
    classpath: "build/classes/java/main",
    ignored: ["/.gradle/", "/build/"],
    commandsFor: (name: string): string[] => ["gradle build", `java -jar build/libs/${name}.jar`],
  },
};

/** A project whose Java declares the natives. */
export function javaFirst(name: string, tool: keyof typeof TOOLS): Template {
  const { filesOf, typesOut, classpath, ignored, commandsFor } = TOOLS[tool];
  const entry = "src/main/typescript/index.ts";
  const tsjni = { format: 1, entry, name: "greeter", values: "json", classpath, typesOut };
  return {
    files: {
      "package.json": jsonFile({ name, private: true, type: "module", tsjni, devDependencies: devDependencies() }),
      "tsconfig.json": tsconfig(["src/main/typescript", typesOut]),
      ...filesOf(name),
      "src/main/java/com/example/Greeter.java": GREETER,
      [entry]: HANDLERS,
    },
    ignored: ["node_modules/", "/dist/", ...ignored],
    commands: commandsFor(name),
  };
}
