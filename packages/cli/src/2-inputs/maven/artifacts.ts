import { resolveArtifacts } from "../../../../core/src/02-installation/maven/resolve";
import type { Configuration } from "../../1-base/configuration";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";

/** The jars of the Maven artifacts that package.json names. */
export function configuredJars(
  { maven: artifacts = [], mavenRepositories: repositories = [] }: Configuration,
  progress?: (message: string) => void,
): string[] {
  if (artifacts.length === 0) return [];
  try {
    return resolveArtifacts({ artifacts, repositories }, requireJavaHome(), progress);
  } catch (cause) {
    throw new Failure((cause as Error).message, { cause });
  }
}
