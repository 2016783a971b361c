import { testCases } from "../support/cases";
import { jarsListedIn } from "../support/maven";

export function jsonCases({ env = {}, hosts = undefined } = {}) {
  testCases(__dirname, "json", {
    jars: () => jarsListedIn(__dirname),
    flags: ["--values", "json"],
    env: { TZ: "America/New_York", ...env },
    hosts,
  });
}
