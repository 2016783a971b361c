// Work that leans on the thread-local state of OpenSSL, ICU, V8, Abseil and Rust. Each result depends on the seed alone.
import { createCipheriv, createHash, generateKeyPairSync, pbkdf2, sign, verify } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { getHeapStatistics } from "node:v8";
import { runInNewContext } from "node:vm";
import { Worker } from "node:worker_threads";

const digest = (...parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);

// (module (memory 1) (func (export "load") (param i32) (result i32) (i32.add (i32.load (local.get 0)) (local.get 0))))
const MODULE = Buffer.from(
  "0061736d0100000001060160017f017f03020100050301000107080104" + "6c6f616400000a0c010a00200028020020006a0b",
  "hex",
);

let origin: Promise<string>;
async function listen() {
  const server = createServer((request, response) =>
    response.setHeader("connection", "close").end(digest(request.url)),
  );
  await once(server.unref().listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

export const WORK = {
  async crypto(seed) {
    const key = await promisify(pbkdf2)(`secret ${seed}`, "salt", 100, 32, "sha256");
    const sealed = createCipheriv("aes-256-ctr", key, Buffer.alloc(16)).update(Buffer.alloc(10_000, seed));
    const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
    let refusal: string;
    try {
      createCipheriv("aes-256-gcm", key.subarray(1), key);
    } catch (error) {
      refusal = error.code;
    }
    return [digest(sealed), verify(null, sealed, publicKey, sign(null, sealed, privateKey)), refusal];
  },
  icu(seed) {
    const locale = ["de-CH", "ja-JP", "ar-EG", "th-TH", "sv"][seed % 5];
    return [
      new Intl.DateTimeFormat(locale, { dateStyle: "full", timeStyle: "long", timeZone: "Asia/Kolkata" }).format(
        seed * 1e10,
      ),
      new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }).format(seed * 1234.5),
      ["ö", "z", "a", "Å"].sort(new Intl.Collator(locale).compare),
      [...new Intl.Segmenter(locale, { granularity: "word" }).segment("今日は良い天気です")].length,
      Temporal.Instant.fromEpochMilliseconds(seed * 1e10)
        .toZonedDateTimeISO("America/New_York")
        .add({ months: seed })
        .toString(),
    ];
  },
  async webAssembly(seed) {
    const { load } = (await WebAssembly.instantiate(MODULE)).instance.exports;
    let sum = 0;
    for (let index = 0; index < 100_000; index++) sum += load((index * seed) % 60_000);
    try {
      return load(1 << 20);
    } catch (error) {
      return [sum, error.message];
    }
  },
  async worker(seed) {
    if (seed % 8 !== 0) return null;
    const source = `const { parentPort, workerData } = require("node:worker_threads");
      parentPort.postMessage([require("node:crypto").hash("sha1", String(workerData)), workerData.toLocaleString("hi-IN")]);`;
    return (await once(new Worker(source, { eval: true, workerData: seed * 1e6 }), "message"))[0];
  },
  garbage(seed) {
    const kept = new Map();
    for (let index = 0; index < 60_000; index++)
      kept.set(index % 5000, { index, text: `${seed}:${index}`, list: [index] });
    return [
      digest([...kept.values()]),
      runInNewContext(`[${seed}].map((each) => each * 2).join()`),
      getHeapStatistics().does_zap_garbage,
    ];
  },
  async fetch(seed) {
    origin ??= listen();
    return (await fetch(`${await origin}/${seed}`)).text();
  },
};

export async function resultOf(kind, seed) {
  return `${kind} ${seed} ${JSON.stringify(await WORK[kind](seed))}`;
}
