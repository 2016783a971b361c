import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, jar } from "./javac";
import { mavenDescriptor } from "./maven-descriptor";
import { BUILD, ROOT } from "./workspace";

export type BuildTool = "maven" | "gradle";

const SHARED: string = join(ROOT, "java-harness/node-project/src");
const sourcesOf = (tool: BuildTool): string => join(ROOT, `java-harness/${tool}-plugin/src`);

export function inputsOfPlugin(tool: BuildTool): string[] {
  return [SHARED, sourcesOf(tool), ...["plugins.ts", "maven-descriptor.ts"].map((name) => join(ROOT, "scripts", name))];
}

/** Each outline may use the others, and the JDK's common packages, by their simple names. */
function writeOutlines(list: string, folder: string): void {
  const outlines = [...readFileSync(list, "utf8").matchAll(/^([\w.]+) (.*?(?:class|interface) (\w+).*)$/gm)];
  const homes = new Set(["java.io", "java.util", "java.lang.annotation", ...outlines.map(([, home]) => home)]);
  const imports = [...homes].map((home) => `import ${home}.*;`).join("");
  for (const [, home, declaration, name] of outlines) {
    const retained = declaration.startsWith("@interface") ? "@Retention(RetentionPolicy.RUNTIME)" : "";
    mkdirSync(join(folder, home), { recursive: true });
    writeFileSync(join(folder, home, `${name}.java`), `package ${home}; ${imports} ${retained} public ${declaration}`);
  }
}

/** Compiles a plugin without its tool, against outlines of that tool's API. No outline is shipped. */
export function pluginJar(tool: BuildTool): Uint8Array {
  const outlines = mkdtempSync(join(BUILD, "outlines-"));
  try {
    writeOutlines(join(sourcesOf(tool), "outlines.txt"), outlines);
    const classes = Object.entries(compile("plugin", [SHARED, sourcesOf(tool), outlines]));
    const [path, text] =
      tool === "maven"
        ? ["META-INF/maven/plugin.xml", mavenDescriptor()]
        : ["META-INF/gradle-plugins/dev.tsjni.properties", "implementation-class=dev.tsjni.gradle.TsJniPlugin\n"];
    return jar({
      [path]: Buffer.from(text),
      ...Object.fromEntries(classes.filter(([name]) => name.startsWith("dev/tsjni/"))),
    });
  } finally {
    rmSync(outlines, { recursive: true });
  }
}
