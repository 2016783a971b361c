import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import { finished, pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { createGzip, gunzipSync } from "node:zlib";
import { importClass, inBackground, javaFunction, javaPackage, toJava, toStream } from "tsjni";
import { assertAtLeast, assertAtMost, assertEquals } from "../assertions";
import { becomes, bindings, check } from "../runner";

const Streams = importClass("fixture.Streams");
const { Tap, Drain } = Streams;
const { io } = javaPackage("java");
const background = inBackground(Streams);
const BYTES = randomBytes(300_000);
/** Its pairs lie across the ends of chunks. */
const TEXT = `a${"\u{1F600}".repeat(40_000)}é`;

bindings.push(javaFunction("fixture.Streams::open", () => Readable.from(["one ", Buffer.from("two")])));

check("pipes Java's streams through Node's and through web streams", async () => {
  const out = new io.ByteArrayOutputStream();
  await pipeline(toStream(new io.ByteArrayInputStream(BYTES)), createGzip(), toStream(out));
  assertEquals(gunzipSync(out.toByteArray()), BYTES);
  out.reset();
  await toStream(new io.ByteArrayInputStream(BYTES), { web: true }).pipeTo(toStream(out, { web: true }));
  assertEquals(Buffer.from(out.toByteArray()), BYTES);
});

check("carries text whole, however its characters are cut", async () => {
  for (const web of [false, true]) {
    const chunks = [];
    for await (const chunk of toStream(new io.StringReader(TEXT), { web })) chunks.push(chunk);
    assertAtLeast(chunks.length, 2);
    assert.deepEqual(
      chunks.filter((chunk) => !chunk.isWellFormed()),
      [],
    );
    assert.equal(chunks.join(""), TEXT);
  }
  const writer = new io.StringWriter();
  await pipeline(Readable.from([...Buffer.from("é\u{1F600}")].map((byte) => Buffer.of(byte))), toStream(writer));
  assert.equal(String(writer), "é\u{1F600}");
  await assert.rejects(pipeline(Readable.from([Buffer.of(0xc3)]), toStream(new io.StringWriter())), /not valid/);
});

check("reads no further ahead than its reader, and closes Java's stream when that leaves", async () => {
  for (const web of [false, true]) {
    const tap = new Tap(1000, true);
    for await (const _ of toStream(tap, { web })) {
      await sleep(50);
      break;
    }
    await becomes(() => tap.closed, true);
    assertAtMost(tap.reads.get(), 3);
  }
});

check("cancels a read that waits, which has held up nothing", async () => {
  const [first, second] = [new Tap(0, false), new Tap(0, false)];
  const [readable, reader] = [toStream(first).resume(), toStream(second, { web: true }).getReader()];
  const read = reader.read();
  await becomes(() => first.reads.get() + second.reads.get(), 2);
  await Promise.all([once(readable.destroy(), "close"), reader.cancel(), read]);
  for (const tap of [first, second])
    await becomes(() => ({ closed: tap.closed, interrupted: tap.interrupted }), { closed: true, interrupted: true });
});

check("gives TypeScript the failures of Java's streams, and closes them", async () => {
  for (const web of [false, true]) {
    const tap = new Tap(1, true);
    await assert.rejects(buffer(toStream(tap, { web })), { className: "java.io.IOException", message: "dry" });
    assert.deepEqual({ closed: tap.closed }, { closed: true });
    for (const step of ["write", "flush", "close"]) {
      const drain = new Drain(step);
      await assert.rejects(pipeline(Readable.from([Buffer.of(1)]), toStream(drain, { web })), {
        message: `no ${step}`,
      });
      await becomes(() => drain.events.slice(-"close ".length), "close ");
    }
  }
});

check("flushes what was written, and leaves a stream open if asked to", async () => {
  const drain = new Drain("");
  const writable = toStream(drain, { close: false });
  await new Promise((resolve) => writable.write("a", resolve));
  assert.equal(drain.events, "write flush ");
  await finished(writable.end());
  assert.doesNotMatch(drain.events, /close/);
  assert.throws(() => toStream("text"), /toStream needs an InputStream.*the string "text"/);
  assert.throws(() => toStream(drain, { wbe: true }), /no option "wbe"/);
});

check("lets Java read and write Node's streams, web streams and generators", async () => {
  async function* generated() {
    yield BYTES;
  }
  for (const source of [Readable.from([BYTES]), new Blob([BYTES]).stream(), generated()]) {
    const through = new PassThrough();
    const { writable, readable } =
      source instanceof Readable ? { writable: through, readable: through } : new TransformStream();
    const [copied, received] = await Promise.all([background.copy(source, writable), buffer(readable)]);
    assert.equal(copied, 300_000n);
    assertEquals(received, BYTES);
  }
  const sink = new PassThrough();
  const bytes = Readable.from([...Buffer.from("é\u{1F600}")].map((byte) => Buffer.of(byte)));
  assert.equal((await Promise.all([background.copyText(bytes, sink), text(sink)]))[1], "é\u{1F600}");
  assert.equal(await text(toStream(Streams.open())), "one two");
});

check("makes Java wait while a stream is full, and fails its write when that is destroyed", async () => {
  const [tap, sink] = [new Tap(1000, true), new Writable({ write() {} })];
  const copying = background.copy(tap, sink);
  await becomes(() => sink.writableNeedDrain, true);
  await sleep(50);
  assertAtMost(tap.reads.get(), 9);
  sink.destroy();
  await assert.rejects(copying, { className: "java.io.IOException", message: /destroyed before its end/ });
  assert.deepEqual({ closed: tap.closed }, { closed: true });
});

check("gives Java a stream's failure as an IOException, each time that it reads", async () => {
  const failure = new Error("broken");
  const source = new Readable({ read() {} });
  const stream = toJava(source, "java.io.InputStream");
  assert.equal(toJava(source, "java.io.InputStream"), stream);
  source.destroy(failure);
  for (let i = 0; i < 2; i++) {
    await assert.rejects(
      inBackground(stream).read(),
      (error) => error.className === "java.io.IOException" && error.cause === failure,
    );
  }
});

check("cancels a stream that Java closes, and ends the read that waits for it", async () => {
  let [pulls, isCancelled] = [0, false];
  const node = new Readable({ read: () => pulls++ });
  const web = new ReadableStream(
    {
      pull: () => void pulls++,
      cancel: () => {
        isCancelled = true;
      },
    },
    { highWaterMark: 0 },
  );
  const streams = [node, web].map((source) => toJava(source, "java.io.InputStream"));
  const reads = streams.map((stream) => assert.rejects(inBackground(stream).read(), /closed/));
  await becomes(() => pulls, 2);
  for (const stream of streams) stream.close();
  await Promise.all(reads);
  await becomes(() => ({ destroyed: node.destroyed, isCancelled }), { destroyed: true, isCancelled: true });
});

check("refuses a read that would wait with the lock, and takes such a write", async () => {
  const properties = new (importClass("java.util.Properties"))();
  const source = Readable.from(["a=1"]);
  assert.throws(() => properties.load(source), /cannot wait for a stream here.*inBackground/);
  await inBackground(properties).load(source);
  const sink = new PassThrough();
  properties.store(sink, null);
  assert.match(await text(sink.end()), /^a=1$/m);
});
