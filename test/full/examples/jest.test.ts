import { readmeOf } from "../../examples/readme";
import { nodeHosts } from "../../support/hosts";

const readme = readmeOf("jest");
beforeAll(readme.build);

// A worker gets half a second to end by default, which a busy machine can miss.
test.each([
  ["--runInBand", nodeHosts[0]],
  ["--maxWorkers=2 --workerGracefulExitTimeout=30000", nodeHosts.at(-1)],
])("jest %s tests handlers against a JVM from several files, and ends by itself", async (flags, host) => {
  // With a cache, jest runs such quick files in one process. Without one, it also listens for signals as it writes.
  const { status, stderr } = await readme.run(host, (command) => `${command} --no-cache ${flags}`);
  expect(stderr).toMatch(/Test Suites: 3 passed, 3 total\nTests: +7 passed, 7 total/);
  expect(stderr).not.toMatch(/did not exit|failed to exit/);
  expect(status).toBe(0);
});
