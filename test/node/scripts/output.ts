import { spawnSync } from "node:child_process";
import { createReadStream } from "node:fs";
import { Socket } from "node:net";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { WriteStream } from "node:tty";
import { failureOf, inWorker, turn } from "./harness";

const MEMBERS = [
  ...["fd", "isTTY", "columns", "rows", "readable", "writable", "writableHighWaterMark", "bytesWritten", "_type"],
  ...["pending", "bufferSize", "readyState"],
  ...["ref", "unref", "destroySoon", "cursorTo", "clearLine", "getColorDepth", "hasColors", "getWindowSize"],
];

export const membersOf = (owner: object, names: string[]) =>
  names.map((name) => `${name}: ${typeof owner[name] === "function" ? "function" : owner[name]}`);

/** The events that `act` causes, and whether the stream works afterwards. */
async function eventsOf(act: (stream: Writable, note: (event: string) => void) => unknown) {
  const { stdout } = process;
  const notes: string[] = [];
  const note = (event: string) => void notes.push(event);
  const listeners = ["finish", "close", "error"].map(
    (name) => [name, (error) => note(`${name} ${error?.message}`)] as const,
  );
  for (const [name, listener] of listeners) stdout.on(name, listener);
  await act(stdout, note);
  await turn();
  await turn();
  note(`then ${await new Promise((done) => stdout.write("still open\n", done))}`);
  for (const [name, listener] of listeners) stdout.off(name, listener);
  return notes;
}

export const output = {
  "is of Node's class, with its members": () =>
    [process.stdout, process.stderr].map((each) => [
      [Writable, Socket, WriteStream].map((type) => each instanceof type),
      membersOf(each, MEMBERS),
    ]),
  "writes text and bytes": () =>
    eventsOf((stream, note) => {
      note(`returns ${stream.write("é😀\n", () => note("written"))}`);
      stream.write("68690a", "hex");
      stream.write(new Uint8Array([111, 107, 10]));
      note(failureOf(() => stream.write(1)));
      note(failureOf(() => stream.write("a", "nothing" as never)));
    }),
  "holds writes while it is corked": () =>
    eventsOf((stream, note) => {
      stream.cork();
      stream.write("a");
      stream.write(Buffer.from("b\n"));
      note(`holds ${stream.writableLength}`);
      stream.uncork();
    }),
  "counts its bytes": () => membersOf(process.stdout, ["bytesWritten"]),
  "takes a child's output": () =>
    spawnSync("echo", ["from a child"], { stdio: ["ignore", process.stdout, "ignore"] }).status,
  "takes a worker's output": () =>
    inWorker(`new Promise((done) => process.stdout.write("from a worker\\n", () => done(1)))`),
  "survives destroy": () => eventsOf((stream) => stream.destroy()),
  "survives destroy with an error": () => eventsOf((stream) => stream.destroy(new Error("mine"))),
  "survives a pipeline that fails": () =>
    eventsOf((stream, note) => pipeline(createReadStream("missing"), stream).catch((error) => note(error.code))),
  "survives a pipeline that ends": () => eventsOf((stream) => pipeline(Readable.from(["piped\n"]), stream)),
  "survives end": () =>
    eventsOf((stream, note) => {
      stream.end("6c6173740a", "hex", () => note("ended"));
      note(`is ended: ${stream.writableEnded}`);
    }),
};
