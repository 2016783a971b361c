import { resolveArtifacts } from "../../../core/src/maven/resolve";
import type { Configuration } from "../configuration";
import { Failure } from "../failure";
import { requireJavaHome } from "../java";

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
