// The library that `tsjni doctor` builds. SelfTest.java has its natives, and what they must do.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { text } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { javaFunction } from "../../core/src/index";

const bind = (name: string, handler: (...values: never[]) => unknown, options: { timeout?: number } = {}): void => {
  (javaFunction as (...values: unknown[]) => unknown)(`dev.tsjni.tools.SelfTest::${name}`, handler, options);
};

function descend(depth: number): number {
  return descend(depth + 1) + 1;
}

async function overSocket(message: string): Promise<string> {
  const server = createServer((socket) => socket.end(message)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return text(connect((server.address() as AddressInfo).port, "127.0.0.1")).finally(() => server.close());
}

let count: number = 0;

bind("join", (...values: unknown[]) => values.join());
bind("next", () => ++count);
bind("apply", (callback: { apply(value: string): string }, value: string) => callback.apply(value));
bind("overflow", () => descend(0));
bind("overSocket", overSocket);
bind(
  "inWorker",
  async () =>
    (await once(new Worker("require('worker_threads').parentPort.postMessage(42)", { eval: true }), "message"))[0],
);
bind("inChild", () => Number(execFileSync(process.execPath, ["-p", "6 * 7"], { encoding: "utf8" })));
bind(
  "spin",
  () => {
    for (;;) count += 0;
  },
  { timeout: 500 },
);
