import { resolve } from "node:path";

export interface Artifact {
  groupId: string;
  artifactId: string;
  type?: string;
  classifier?: string;
  version: string;
}

export interface Repository {
  /** What `settings.xml` calls it, for its credentials and mirrors. */
  id: string;
  url: string;
}

/** What to ask Maven for. */
export interface MavenRequest {
  artifacts: Artifact[];
  repositories: Repository[];
}

const COORDINATES: RegExp = /^([\w.-]+):([\w.-]+)(?::([\w.-]+)(?::([\w.+-]+))?)?:([\w.+~,()[\]-]+)$/;

export function parseArtifact(coordinates: string): Artifact {
  const match = COORDINATES.exec(coordinates.trim());
  if (!match) {
    throw new TypeError(
      `${JSON.stringify(coordinates)} names no Maven artifact. ` +
        "Write group:artifact:version, or group:artifact:type:classifier:version.",
    );
  }
  const [, groupId, artifactId, type, classifier, version] = match;
  return { groupId, artifactId, type, classifier, version };
}

/** `location` is a URL, or a folder that starts at `base`. */
export function parseRepository(id: string, location: string, base: string): Repository {
  if (!/^[\w.-]+$/.test(id))
    throw new TypeError(`${JSON.stringify(id)} cannot be a Maven repository's id. Use letters, digits, "." and "-".`);
  // Maven decodes each %XX of a file URL on its own, which would break a character outside ASCII.
  const url = /^[a-z][\w+.-]*:\//i.test(location)
    ? location
    : `file://${resolve(base, location).replace(/[%#?$ ]/g, encodeURIComponent)}`;
  // A pom has no way to write "${" as plain text.
  if (location === "" || /\$\{|\p{Cc}/u.test(url))
    throw new TypeError(
      `The Maven repository "${id}" is at ${JSON.stringify(location)}. Give a plain URL or a folder.`,
    );
  return { id, url };
}

/** Whether the same version can mean other files tomorrow. */
export function isMoving({ version }: Artifact): boolean {
  return /SNAPSHOT$|^(LATEST|RELEASE)$|,/.test(version);
}
