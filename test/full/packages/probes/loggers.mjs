import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { PassThrough } from "node:stream";

async function firstChunkOf(write) {
  const stream = new PassThrough();
  write(stream);
  return String((await once(stream, "data"))[0]);
}

export default {
  async pino() {
    const { default: pino } = await import("pino");
    const folder = mkdtempSync(`${tmpdir()}/pino-`);
    const transport = pino.transport({
      target: "pino-pretty",
      options: { destination: `${folder}/log`, colorize: false },
    });
    await once(transport, "ready");
    pino({ base: null, timestamp: false }, transport).warn({ a: 1 }, "tea");
    transport.ref();
    transport.end();
    await once(transport, "close");
    const text = readFileSync(`${folder}/log`, "utf8");
    rmSync(folder, { recursive: true });
    return text;
  },
  async winston() {
    const { createLogger, format, transports } = (await import("winston")).default;
    return firstChunkOf((stream) =>
      createLogger({ format: format.json(), transports: [new transports.Stream({ stream })] }).info("tea"),
    );
  },
  async bunyan() {
    const { createLogger } = (await import("bunyan")).default;
    return JSON.parse(await firstChunkOf((stream) => createLogger({ name: "a", stream }).info("%d teas", 2))).msg;
  },
  async log4js() {
    const { default: log4js } = await import("log4js");
    log4js.configure({
      appenders: { a: { type: "recording" } },
      categories: { default: { appenders: ["a"], level: "info" } },
    });
    log4js.getLogger().info("tea");
    return log4js.recording().replay().at(-1).data;
  },
  async "prom-client"() {
    const { Counter, Registry } = await import("prom-client");
    const registry = new Registry();
    new Counter({ name: "teas", help: "Cups.", registers: [registry] }).inc(2);
    return registry.metrics();
  },
};
