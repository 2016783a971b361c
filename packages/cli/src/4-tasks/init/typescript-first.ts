import { jsonFile, type Template, tsconfig } from "./template";
import { devDependencies } from "./vendor";

const GREETER: string = `import { javaClass } from "tsjni";

@javaClass("com.example.Greeter")
export class Greeter {
  static greet(name: string): string {
    return \`Hello from TypeScript, \${name}!\`;
  }
}
`;

const MAIN: string = `import com.example.Greeter;

public class Main {
    public static void main(String[] args) {
        System.out.println(Greeter.greet(args.length > 0 ? args[0] : "Java"));
    }
}
`;

/** No shell command lists the files on every system. */
const COMPILE: string = `import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

const sources = ["java", "build/generated"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => \`\${folder}/\${path}\`))
  .filter((path) => path.endsWith(".java"));
const javac = spawnSync("javac", ["-encoding", "UTF-8", "-d", "build/classes", ...sources], { stdio: "inherit" });
if (javac.error) throw javac.error;
process.exitCode = javac.status ?? 1;
`;

/** An npm project whose Java classes are generated. */
export function typeScriptFirst(name: string): Template {
  const entry = "src/index.ts";
  const tsjni = {
    format: 1,
    entry,
    name: "greeter",
    values: "json",
    javaOut: "build/generated",
    classpath: "build/classes",
  };
  const scripts = {
    build: `tsc && tsjni generate && node compile-java.js && tsjni build`,
    prestart: "npm run build",
    start: "java --enable-native-access=ALL-UNNAMED -cp build/classes -Djava.library.path=dist Main",
  };
  const manifest = { name, private: true, type: "module", scripts, tsjni, devDependencies: devDependencies() };
  return {
    files: {
      "package.json": jsonFile(manifest),
      "tsconfig.json": tsconfig(["src"]),
      "compile-java.js": COMPILE,
      "java/Main.java": MAIN,
      [entry]: GREETER,
    },
    ignored: ["node_modules/", "/build/", "/dist/"],
    commands: ["npm install", "npm start"],
  };
}
