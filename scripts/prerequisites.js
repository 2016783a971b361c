const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

function versionOf(command, flag = "--version") {
  const { status, stdout, stderr } = spawnSync(command, [flag], { encoding: "utf8" });
  const found = status === 0 && /(\d+)\.?(\d*)/.exec(stdout + stderr);
  return found ? Number(found[1]) + Number(found[2]) / 100 : 0;
}

/** For a tool that takes long to tell its version. Maven's plugins refuse a Maven that is too old for them. */
function isOnPath(command) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, command)));
}

/** One line for each tool that the task needs and this machine lacks. */
function missingPrerequisites(task) {
  const { JAVA_HOME, CXX = "c++" } = process.env;
  const [major, minor] = process.versions.node.split(".").map(Number);
  const checks = [
    ["Linux on x64 or ARM64", () => process.platform === "linux" && ["x64", "arm64"].includes(process.arch)],
    [`Node 20.17 or later (this is ${process.versions.node})`, () => major > 20 || (major === 20 && minor >= 17)],
    [
      "A JDK 17 or later: javac, in JAVA_HOME or else on the PATH (Debian: openjdk-17-jdk-headless)",
      () => versionOf(JAVA_HOME ? join(JAVA_HOME, "bin/javac") : "javac") >= 17,
    ],
    ["CMake 3.18 or later (Debian: cmake)", () => versionOf("cmake") >= 3.18],
    ["make or ninja (Debian: make)", () => versionOf("make") > 0 || versionOf("ninja") > 0],
    ["A C++20 compiler (Debian: g++)", () => versionOf(CXX) > 0],
    ["Maven 3.6.3 or later (Debian: maven)", () => isOnPath("mvn")],
  ];
  if (["lint", "format"].includes(task)) {
    checks.push([
      "Python 3, to install clang-format and clang-tidy (Debian: python3-venv)",
      () => versionOf("python3") > 0,
    ]);
  }
  return checks.filter(([, present]) => !present()).map(([what]) => what);
}

module.exports = { missingPrerequisites };
