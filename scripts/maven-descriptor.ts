// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are Maven's expressions.
// The plugin's META-INF/maven/plugin.xml. Maven's own generator would need Maven.
import { version } from "../package.json";
import { elements } from "../packages/core/src/02-installation/maven/pom";

interface Parameter {
  type: string;
  description: string;
  fallback?: string;
  /** The user property that sets it. */
  property?: string;
}

const FILE: string = "java.io.File";
const PARAMETERS = {
  directory: { type: FILE, description: "The folder of package.json.", fallback: "${project.basedir}" },
  state: {
    type: FILE,
    description: "Where the goal remembers its last run.",
    fallback: "${project.build.directory}/tsjni-state/${mojoExecution.executionId}",
  },
  install: {
    type: "boolean",
    description: "Installs the npm packages when they change.",
    fallback: "true",
    property: "${tsjni.install}",
  },
  skip: { type: "boolean", description: "Skips the goal.", fallback: "false", property: "${tsjni.skip}" },
  classpath: {
    type: "java.util.List",
    description: "The folders and jars that hold the classes.",
    fallback: "${project.compileClasspathElements}",
  },
  resources: {
    type: FILE,
    description: "The folder that gets the library.",
    fallback: "${project.build.outputDirectory}",
  },
  testInNode: {
    type: "java.lang.Boolean",
    description: "Runs the tests' JVM inside a stock Node. The default is to do so only on macOS.",
    property: "${tsjni.testInNode}",
  },
  launcher: {
    type: FILE,
    description: "The folder that gets the java command for that.",
    fallback: "${project.build.directory}/tsjni-launcher",
  },
  sources: {
    type: FILE,
    description: "The folder that gets the Java sources.",
    fallback: "${project.build.directory}/generated-sources/tsjni",
  },
  project: {
    type: "org.apache.maven.project.MavenProject",
    description: "The project that is being built.",
    fallback: "${project}",
  },
} satisfies Record<string, Parameter>;

type Name = keyof typeof PARAMETERS;

const GOALS: Readonly<Record<string, [phase: string, description: string, ...own: Name[]]>> = {
  Generate: ["generate-sources", "Writes the Java side of the bindings.", "sources", "project"],
  Types: ["process-classes", "Writes TypeScript declarations for the compiled classes.", "classpath"],
  Check: ["process-classes", "Checks the types of the TypeScript."],
  Build: [
    "process-classes",
    "Builds the library into resources.",
    "classpath",
    "resources",
    "testInNode",
    "launcher",
    "project",
  ],
};

function mojo(title: string): string {
  const [phase, description, ...own] = GOALS[title];
  const names: Name[] = ["directory", "state", "install", "skip", ...own];
  const declared = names.map((name) => {
    const { type, description } = PARAMETERS[name];
    return `<parameter>${elements({ name, type, editable: String(name !== "project"), description })}</parameter>`;
  });
  const defaults = names.map((name) => {
    const { type, fallback, property = "" }: Parameter = PARAMETERS[name];
    return `<${name} implementation="${type}"${fallback ? ` default-value="${fallback}"` : ""}>${property}</${name}>`;
  });
  const head = elements({
    goal: title.toLowerCase(),
    description,
    implementation: `dev.tsjni.maven.${title}Goal`,
    language: "java",
    instantiationStrategy: "per-lookup",
    phase,
    requiresDependencyResolution: own.includes("classpath") ? "compile" : undefined,
    threadSafe: "true",
  });
  return `<mojo>${head}\n<parameters>${declared.join("\n")}</parameters>\n<configuration>${defaults.join("\n")}</configuration></mojo>\n`;
}

export function mavenDescriptor(): string {
  const head = elements({
    name: "tsjni",
    groupId: "dev.tsjni",
    artifactId: "tsjni-maven-plugin",
    version,
    goalPrefix: "tsjni",
    requiredJavaVersion: "17",
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<plugin>${head}\n<mojos>${Object.keys(GOALS).map(mojo).join("")}</mojos></plugin>\n`;
}
