import type { ChildProcess } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readmeOf } from "../../examples/readme";
import { scratchRepository } from "../../maven/repository";
import { javaHosts } from "../../support/hosts";
import { type Outcome, outputOf } from "../../support/processes";

const readme = readmeOf("webflux");
const changes = new EventEmitter();
let [server, ended]: [ChildProcess?, Promise<Outcome>?] = [];
let [log, url] = ["", ""];

async function logged(pattern: RegExp) {
  while (!pattern.test(log)) await Promise.race([once(changes, "output"), outputOf(ended)]);
  return pattern.exec(log);
}

beforeAll(async () => {
  await readme.buildWith((await scratchRepository()).env);
  ended = readme.run(javaHosts.at(-1), (command) => `exec ${command} --server.address=127.0.0.1 --server.port=0`, {
    onOutput(stdout, child) {
      [log, server] = [stdout, child];
      changes.emit("output");
    },
  });
  url = `http://127.0.0.1:${(await logged(/started on port (\d+)/))[1]}`;
}, 400_000);

afterAll(() => server?.kill("SIGKILL"));

test("a Mono is answered, with the names of Spring's own mapper", async () => {
  const quotes = await Promise.all(
    Array.from({ length: 30 }, async (_, at) => (await fetch(`${url}/quotes/p${at}?millis=5`)).json()),
  );
  expect(quotes).toEqual(
    quotes.map((_, at) => ({
      product_name: `p${at}`,
      display_price: "€2.50",
      valid_on: expect.stringMatching(/^\d{4}-/),
    })),
  );
  expect(log).not.toContain("Nobody waits");
});

test("a client that leaves before the answer aborts the signal", async () => {
  await expect(fetch(`${url}/quotes/slow?millis=600000`, { signal: AbortSignal.timeout(2000) })).rejects.toThrow();
  await logged(/Nobody waits for the quote of slow/);
});

test("a Flux streams events until its client leaves", async () => {
  let events = "";
  for await (const chunk of (await fetch(`${url}/ticker/tea`)).body.pipeThrough(new TextDecoderStream())) {
    events += chunk;
    if (events.includes("€2.52")) break;
  }
  expect(events).toMatch(/^data:.*€2.50.*\n\ndata:.*€2.51/);
  await logged(/The ticker of tea has stopped/);
});

test("it shuts down without a warning of the JVM's", async () => {
  server.kill("SIGTERM");
  expect((await ended).status).toBe(143);
});
