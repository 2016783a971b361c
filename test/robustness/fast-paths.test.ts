import { hosts } from "../support/hosts";
import { scenario } from "./scenarios";

test.each(hosts)("on $name, no fast path has fallen back for want of the internals that it rests on", async (host) => {
  const { stdout, stderr } = await scenario(host, "Sharing.idle", ["-Dtsjni.log=debug"]);
  expect(/Fast paths: (.*)/.exec(stdout + stderr)?.[1]).toBe(
    "on for calls that queue nothing, on for long strings, on for new handles, on for repeated throws",
  );
});
