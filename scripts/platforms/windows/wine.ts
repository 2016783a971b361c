import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../../packages/cli/src/1-base/failure";
import { DEFAULT_ENGINE } from "../../../packages/cli/src/2-inputs/engine/engine";
import type { Target } from "../../../packages/core/src/02-installation/target";
import { fetchNode } from "../../nodes";
import { BUILD, ifChanged, progress, ROOT, run, runQuietly, toolFolder } from "../../workspace";
import { crossCompilerFor } from "../compilers";
import { unpackDebianPackages } from "../debian";
import type { Emulator } from "../emulator";
import { fetchQemu } from "../linux/qemu";

const JDK: string = "17.0.18";
const LIBRARIES: string = "usr/lib/x86_64-linux-gnu";

/** Makes Debian 13's Wine run from its own folder, with that release's C library. Debian 12's cannot run Node 24. */
function relocateWine(unpacked: string, folder: string): void {
  const patchelf = join(unpackDebianPackages("patchelf", { packages: ["patchelf"] }), "usr/bin/patchelf");
  const libraries = join(folder, LIBRARIES);
  const flags = [
    "--set-interpreter",
    join(libraries, "ld-linux-x86-64.so.2"),
    "--force-rpath",
    "--set-rpath",
    libraries,
  ];
  for (const name of ["wine64", "wineserver64"]) runQuietly(patchelf, [...flags, join(unpacked, "usr/lib/wine", name)]);
  // Both are looked for where Debian's layout has them, from the root.
  rmSync(join(unpacked, "usr/lib/wine/wineserver"));
  symlinkSync("wineserver64", join(unpacked, "usr/lib/wine/wineserver"));
  symlinkSync(".", join(unpacked, "usr/share/wine/wine"));
  // Wine takes a library for one of its own by this mark.
  const zlib = readFileSync(join(unpacked, "usr/x86_64-w64-mingw32/lib/zlib1.dll")).fill(0, 64, 96);
  zlib.write("Wine builtin DLL", 64);
  writeFileSync(join(unpacked, LIBRARIES, "wine/x86_64-windows/zlib1.dll"), zlib);
}

/** The JDK's own generator is seeded from the network adapters, which Wine cannot list on a host without IPv6 routes. */
function preferSystemRandom(settings: string): void {
  const swapped = readFileSync(settings, "latin1").replace(
    /(?<=^security\.provider\.\d+=)(SUN|SunMSCAPI)(?=\r?$)/gm,
    (name) => (name === "SUN" ? "SunMSCAPI" : "SUN"),
  );
  writeFileSync(settings, swapped, "latin1");
}

/** conda-forge's build. Wine has its own C++ libraries, so Microsoft's are left out. */
function fetchJdk(): string {
  const folder = toolFolder(`jdk-${JDK}-win32-x64`);
  if (!existsSync(folder)) {
    if (spawnSync("micromamba", ["--version"]).status !== 0)
      throw new Failure("The JDK for Windows comes from conda-forge. Put micromamba on the PATH.");
    progress(`Fetching OpenJDK ${JDK} for Windows with micromamba`);
    const work = `${folder}.partial`;
    rmSync(work, { recursive: true, force: true });
    const source = ["--override-channels", "--channel=conda-forge", "--platform=win-64", "--no-deps", `openjdk=${JDK}`];
    runQuietly("micromamba", [
      "create",
      "--yes",
      "--always-copy",
      `--root-prefix=${work}`,
      `--prefix=${work}/jdk`,
      ...source,
    ]);
    const home = join(work, "jdk/Library/lib/jvm");
    preferSystemRandom(join(home, "conf/security/java.security"));
    renameSync(home, folder);
    rmSync(work, { recursive: true });
  }
  return folder;
}

async function buildRelay(target: Target): Promise<string> {
  const [source, relay] = [join(ROOT, "test/support/windows/relay.cc"), join(BUILD, "relay.exe")];
  const { command, env } = crossCompilerFor(target);
  await ifChanged(relay, [source], () =>
    runQuietly(command, ["-std=c++20", "-O1", "-static", source, "-o", relay], { env: { ...process.env, ...env } }),
  );
  return relay;
}

/** The official node.exe and a JDK for Windows. TEST_NODE_MAJOR chooses another stock Node than the engine's. */
export async function startWine(target: Target): Promise<Emulator> {
  const packages = ["wine64", "libwine", "libz-mingw-w64", "libc6", "libgcc-s1", "libunwind8", "liblzma5"];
  const programs = join(
    unpackDebianPackages("wine", { packages, release: "trixie", finish: relocateWine }),
    "usr/lib/wine",
  );
  const [wine, server] = [join(programs, "wine64"), join(programs, "wineserver64")];
  const platform = {
    javaHome: fetchJdk(),
    node: join(await fetchNode(Number(process.env.TEST_NODE_MAJOR ?? DEFAULT_ENGINE), target), "bin/node.exe"),
    slowdown: 3,
    arm64: fetchQemu("linux-arm64"),
    wine: [wine, await buildRelay(target)],
  };
  const env = {
    WINEPREFIX: toolFolder("wine-prefix"),
    WINEDEBUG: "-all",
    // Neither .NET nor a browser is needed, and the user's menus stay as they are.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=d",
    LC_ALL: "C.UTF-8",
  };
  // Wine's services must not inherit a test's pipes, so they start here and stay.
  const options = { env: { ...process.env, ...env }, stdio: "ignore" } as const;
  const stop = (): void => void spawnSync(server, ["--kill"], options);
  progress("Starting Wine");
  mkdirSync(env.WINEPREFIX, { recursive: true });
  spawnSync(server, ["--persistent"], options);
  run(wine, ["wineboot"], options);
  return {
    means: "under Wine",
    suites: ["conformance", "platforms/windows", "robustness", "thread-state", "workers"],
    platform,
    env,
    prefix: [],
    stop,
  };
}
