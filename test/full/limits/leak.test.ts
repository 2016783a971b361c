import { scenario } from "../../robustness/scenarios";
import { javaHosts } from "../../support/hosts";

const MEGABYTE = 2 ** 20;

test("data that stays reachable is lent 2 GB at most, and then V8 ends the process", async () => {
  const failure = await scenario(javaHosts[0], "Runaways.leak", ["-Dtsjni.heap=128m"]).catch((error) => error.message);
  expect(failure).toEqual(expect.stringContaining("JavaScript heap out of memory"));
  const limits = [...failure.matchAll(/^limit (\d+)$/gm)].map(([, bytes]) => bytes / MEGABYTE);
  // The reported limit includes the young generation.
  expect(Math.max(...limits)).toBeGreaterThan(1024);
  expect(Math.max(...limits)).toBeLessThan(128 + 2048 + 256);
});
