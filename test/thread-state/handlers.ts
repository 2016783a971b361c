import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import tls from "node:tls";
import { createCanvas, Path2D } from "@napi-rs/canvas";
import { xxh3 } from "@node-rs/xxhash";
import { transform, transformSync } from "@swc/core";
import { javaFunction, suite } from "tsjni";

const { FIXTURES } = process.env;
const counter = { exports: {} };
let expected = 0;
let port = null;

// The build's check runs without the fixtures.
if (FIXTURES) {
  if (process.platform !== "win32") process.dlopen(counter, `${FIXTURES}/counter.node`);
  // Node 20 cannot change its trust, and reads it from the environment.
  tls.setDefaultCACertificates?.([readFileSync(`${FIXTURES}/cert.pem`, "utf8")]);
}

function connect() {
  return new Promise((resolve) => {
    const socket = tls.connect({ host: "127.0.0.1", port }, () => socket.end(() => resolve("trusted")));
    socket.on("error", (error) => resolve(error.code));
  });
}

async function listen() {
  const options = { pfx: readFileSync(`${FIXTURES}/server.p12`), passphrase: "secret" };
  const server = tls.createServer(options, (socket) => socket.on("error", () => {}).end()).unref();
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

const PROBES = {
  async canvas() {
    const canvas = createCanvas(30, 20);
    const context = canvas.getContext("2d");
    context.fillStyle = "#03a9f4";
    context.fill(new Path2D("M0 0h10v10h-10z"));
    return [context.getImageData(1, 1, 1, 1).data, (await canvas.encode("png")).toString("latin1", 1, 4)];
  },
  hash: () => xxh3.Xxh3.withSeed().update("abc").digest(),
  swc: async () => [transformSync("1 +  1").code, (await transform("2 +  2")).code].map((code) => code.trim()),
  counter() {
    // MinGW, which would compile it, has no thread-local variables of Windows' own kind.
    if (process.platform === "win32") return "none";
    const { count, countsOnOwnThread, token, findsOwnLibrary } = counter.exports;
    return [
      `${++expected - count("calls")} calls lost`,
      `${countsOnOwnThread()} on a new thread`,
      token().constructor.name,
      `finds its library: ${findsOwnLibrary()}`,
    ];
  },
  async trust() {
    port ??= await listen();
    const first = await connect();
    return [first, await sleep(1).then(connect), tls.getCACertificates?.().length ?? 1];
  },
};

export const probes = suite(javaFunction("Main::probe", async (name) => String(await PROBES[name]()))).stateless();
