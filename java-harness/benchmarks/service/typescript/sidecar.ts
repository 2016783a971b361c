// It prints its port, and ends with its standard input.
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { CHECKS, DOCUMENTS } from "./work";

function answer(method: string, values: never[], response: ServerResponse): void {
  if (method in CHECKS) return void response.end(JSON.stringify(CHECKS[method](...values)));
  if (method === "emptyForm") return void response.end(`<!DOCTYPE html>${renderToString(DOCUMENTS[method]())}`);
  const rendering = renderToPipeableStream(DOCUMENTS[method](...values), {
    onShellReady: () => rendering.pipe(response),
    onShellError: (error) => response.destroy(error as Error),
  });
}

const server = createServer({ keepAliveTimeout: 600_000, noDelay: true }, (request, response) => {
  const chunks: Buffer[] = [];
  request.on("data", (chunk: Buffer) => chunks.push(chunk));
  request.on("end", () => answer(String(request.url).slice(1), JSON.parse(String(Buffer.concat(chunks))), response));
});
server.listen(0, "127.0.0.1", () => console.log((server.address() as AddressInfo).port));
process.stdin.on("end", () => process.exit()).resume();
