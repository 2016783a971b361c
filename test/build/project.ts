import { join } from "node:path";
import { type Host, javaHosts } from "../support/hosts";
import { type JavaOptions, runJava, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";

export const IMPORT = 'import { javaFunction } from "tsjni";';

/** A user's project with these files, whose commands take the classes in `classpath`. */
export function project(classpath: string[], files: Record<string, string>) {
  const root = temporaryFolder({ "package.json": "{}", ...files });
  return {
    root,
    out: join(root, "dist"),
    /** A later argument overrides the name. */
    build: (...args: string[]) =>
      tsjni(["build", "src/index.ts", "--name", "shop", "--classpath", classpath.join(":"), ...args], { cwd: root }),
    run: (args: string[], options: JavaOptions = {}, host: Host = javaHosts[0]) =>
      runJava(host, args, { classpath, libraryPath: join(root, "dist"), ...options }),
  };
}
