// `npm run soak` makes 200 starts on each JDK.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { javaHosts } from "../support/hosts";
import { LOADER_JAR, temporaryFolder } from "../support/projects";
import { built, linesOf } from "./library";

const starts = process.env.SOAK_CALLS ? 200 : 6;

test.each(javaHosts)(
  `on $name, ${starts} starts beside threads that are the first to use native parts of the JDK all end`,
  async (host) => {
    // A jar on the class path would have the JDK load java.nio and java.util.zip before main.
    const classes = Object.entries(unzipSync(readFileSync(LOADER_JAR))).filter(([name]) => name.endsWith(".class"));
    const classpath = [built.classes, temporaryFolder(Object.fromEntries(classes))];
    for (let seed = 1; seed <= starts; seed++) {
      expect([seed, await linesOf(host, ["endings.Starts", String(seed)], { classpath, seconds: 60 })]).toEqual([
        seed,
        ["true"],
      ]);
    }
  },
  120_000 + starts * 5000,
);

test.each(javaHosts)("on $name, a load finds its classes while another thread begins a load", async (host) => {
  const opened = "--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED";
  expect(await linesOf(host, [opened, "endings.BesideALoad"])).toEqual(["true"]);
});
