import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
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

interface Artifact {
  repository: string;
  id: string;
  version: string;
}

/** A project from `tsjni init` goes on naming the version in its vendor/maven when its npm package is upgraded. */
function artifacts(): Artifact[] {
  const vendored = resolve("vendor/maven");
  return ARTIFACTS.flatMap((id) => {
    const folder = join(vendored, "dev/tsjni", id);
    const others = (existsSync(folder) ? readdirSync(folder) : []).filter(
      (version) => version !== VERSION && existsSync(join(folder, version, `${id}-${version}.jar`)),
    );
    return [
      { repository: distributed("maven"), id, version: VERSION },
      ...others.map((version) => ({ repository: vendored, id, version })),
    ];
  });
}

function execution({ repository, id, version }: Artifact): string {
  const base = join(repository, "dev/tsjni", id, version, `${id}-${version}`);
  const [sources, javadoc] = [`${base}-sources.jar`, `${base}-javadoc.jar`].map((jar) =>
    existsSync(jar) ? jar : undefined,
  );
  return `<execution>${elements({ id: `${id}-${version}`, phase: "validate" })}<goals><goal>install-file</goal></goals>
    <configuration>${elements({ file: `${base}.jar`, pomFile: `${base}.pom`, sources, javadoc })}</configuration>
    </execution>`;
}

/** Installs the loader and the plugin into the local repository that Maven uses. Gives their coordinates. */
export async function mavenInstall({ progress }: MavenInstallOptions = {}): Promise<string[]> {
  const javaHome = requireJavaHome();
  const plugin = elements({ artifactId: "maven-install-plugin", version: "3.1.4" });
  const all = artifacts();
  const executions = `<executions>${all.map(execution).join("")}</executions>`;
  progress?.("Installing with Maven");
  try {
    return runMaven({
      purpose: "install the loader and the plugin",
      remedy: "Check your settings.xml, and that its local repository is writable.",
      pom: pomWith(`<build><plugins><plugin>${plugin}${executions}</plugin></plugins></build>`),
      args: ["validate"],
      javaHome,
      collect: () => all.map(({ id, version }) => `dev.tsjni:${id}:${version}`),
    });
  } catch (cause) {
    throw new Failure((cause as Error).message, { cause });
  }
}
