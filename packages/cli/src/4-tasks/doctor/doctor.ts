import { type Configuration, engineFrom, findProject } from "../../1-base/configuration";
import { configuredJars } from "../../2-inputs/maven/artifacts";
import { checkEngine } from "./engine";
import { checkInternals } from "./internals";
import { checkJdk } from "./jdk";
import { checkLibc } from "./libc";
import { USES_GLIBC } from "./linkable";
import { checkNode } from "./node";
import { runSelfTest } from "./self-test";
import { checkTargets } from "./targets";
import { Trial } from "./trial";

export interface DoctorOptions {
  /** Where to look for package.json, and where relative paths start. The default is the working directory. */
  cwd?: string;
  /** The Node major, 22 or 26, or the folder of a libnode. */
  engine?: string | number;
  /** Builds a small library, and runs it under each host. The default is to do so only off Linux. */
  selfTest?: boolean;
  progress?: (message: string) => void;
}

export interface DoctorCheck {
  subject: string;
  ok: boolean;
  /** What was found, or what is wrong and how to mend it. */
  message: string;
}

async function attempt(subject: string, check: () => string | Promise<string>): Promise<DoctorCheck> {
  try {
    return { subject, ok: true, message: await check() };
  } catch (error) {
    return { subject, ok: false, message: (error as Error).message };
  }
}

/** Checks all that a build needs, and goes on after a failure. It fetches what a first build would. */
export async function doctor({
  cwd = ".",
  engine,
  selfTest = !USES_GLIBC,
  progress,
}: DoctorOptions = {}): Promise<DoctorCheck[]> {
  let configuration: Configuration = {};
  const project = await attempt("Project", () => {
    const found = findProject(cwd);
    configuration = found.configuration;
    return Object.keys(configuration).length > 0
      ? found.root
      : 'no package.json with a "tsjni" key, and none is needed';
  });
  const choice = engine ? engineFrom(engine, cwd) : configuration.engine;
  const machine = [
    await attempt("Node", checkNode),
    await attempt("JDK", checkJdk),
    ...(USES_GLIBC ? [await attempt("libc", checkLibc)] : []),
    await attempt("Engine", () => checkEngine(choice, progress)),
  ];
  const checks = [...machine, await attempt("Targets", () => checkTargets(configuration.targets)), project];
  const trial = new Trial(choice, progress);
  try {
    if (selfTest) checks.push(await attempt("Self-test", () => runSelfTest(trial)));
    if (configuration.maven?.length)
      checks.push(await attempt("Maven", () => `${configuredJars(configuration, progress).length} jars resolved`));
    // Its probes need a running library, and would only repeat why there is none.
    if (machine.every(({ ok }) => ok)) checks.push(await attempt("Internals", () => checkInternals(trial)));
  } finally {
    trial.remove();
  }
  return checks;
}
