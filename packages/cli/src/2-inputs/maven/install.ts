import { existsSync } from "node:fs";
import { runMaven } from "../../../../core/src/02-installation/maven/mvn";
import { elements, pomWith } from "../../../../core/src/02-installation/maven/pom";
import { VERSION } from "../../../../core/src/02-installation/version";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";

export interface MavenInstallOptions {
  progress?: (message: string) => void;
}

const ARTIFACTS: readonly string[] = ["tsjni-loader", "tsjni-maven-plugin"];

function execution(id: string): string {
  const base = distributed(`maven/dev/tsjni/${id}/${VERSION}/${id}-${VERSION}`);
  const [sources, javadoc] = [`${base}-sources.jar`, `${base}-javadoc.jar`].map((jar) =>
    existsSync(jar) ? jar : undefined,
  );
  return `<execution>${elements({ id, phase: "validate" })}<goals><goal>install-file</goal></goals>
    <configuration>${elements({ file: `${base}.jar`, pomFile: `${base}.pom`, sources, javadoc })}</configuration>
    </execution>`;
}

/** Installs the loader and the plugin into the local repository that Maven uses. Gives their coordinates. */
export async function mavenInstall({ progress }: MavenInstallOptions = {}): Promise<string[]> {
  const javaHome = requireJavaHome();
  const plugin = elements({ artifactId: "maven-install-plugin", version: "3.1.4" });
  const executions = `<executions>${ARTIFACTS.map(execution).join("")}</executions>`;
  progress?.("Installing with Maven");
  try {
    return runMaven({
      purpose: "install the loader and the plugin",
      remedy: "Check your settings.xml, and that its local repository is writable.",
      pom: pomWith(`<build><plugins><plugin>${plugin}${executions}</plugin></plugins></build>`),
      args: ["validate"],
      javaHome,
      collect: () => ARTIFACTS.map((id) => `dev.tsjni:${id}:${VERSION}`),
    });
  } catch (cause) {
    throw new Failure((cause as Error).message, { cause });
  }
}
