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

/** A Maven project whose Java declares the natives. */
export function javaFirst(name: string): Template {
  const [entry, typesOut] = ["src/main/typescript/index.ts", "target/tsjni-types"];
  const tsjni = { format: 1, entry, name: "greeter", values: "json", classpath: "target/classes", typesOut };
  return {
    files: {
      "package.json": jsonFile({ name, private: true, type: "module", tsjni, devDependencies: devDependencies() }),
      "tsconfig.json": tsconfig(["src/main/typescript", typesOut]),
      "pom.xml": projectPom(name),
      "src/main/java/com/example/Greeter.java": GREETER,
      [entry]: HANDLERS,
    },
    ignored: ["node_modules/", "/dist/", "/target/"],
    commands: ["mvn package", `java -jar target/${name}.jar`],
  };
}
