import { readFileSync } from "node:fs";
import { join } from "node:path";
import { testCases } from "../support/cases";
import { mavenClasspath } from "../support/maven";

export function jsonCases({ env = {}, hosts = undefined } = {}) {
  testCases(__dirname, "json", {
    jars: () => mavenClasspath(readFileSync(join(__dirname, "jars.txt"), "utf8").trim().split("\n")),
    flags: ["--values", "json"],
    env: { TZ: "America/New_York", ...env },
    hosts,
  });
}
