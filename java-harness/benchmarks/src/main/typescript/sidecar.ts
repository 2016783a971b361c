// A Node service beside the JVM: JSON over HTTP on loopback. It prints its port, and ends with its standard input.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { renderTable } from "./table";
import * as work from "./work";

let stored: string = "";

const ROUTES: Record<string, (body: string) => unknown> = {
  "/add": (body) => work.add(...(JSON.parse(body) as [number, number])),
  "/echo": work.echo,
  "/raise": work.raiseJson,
  "/render": work.render,
  "/validate": work.validateJson,
  "/store": (body) => {
    stored = body;
    return "";
  },
  // Plain Node: nothing but a count crosses. Counting bytes makes V8 join the string, as any use of it would.
  "/renderStored": (count) =>
    Array.from({ length: Number(count) }, () => Buffer.byteLength(work.render(stored))).at(-1),
  "/renderTables": (count) => Array.from({ length: Number(count) }, () => Buffer.byteLength(renderTable(100))).at(-1),
};

const server = createServer({ keepAliveTimeout: 60_000, noDelay: true }, (request, response) => {
  const chunks: Buffer[] = [];
  request.on("data", (chunk: Buffer) => chunks.push(chunk));
  request.on("end", () => response.end(String(ROUTES[request.url as string](Buffer.concat(chunks).toString()))));
});
server.listen(0, "127.0.0.1", () => console.log((server.address() as AddressInfo).port));
process.stdin.on("end", () => process.exit()).resume();
