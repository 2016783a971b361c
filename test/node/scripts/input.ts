import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { ReadStream } from "node:tty";
import { turn } from "./harness";
import { membersOf } from "./output";

const describe = () => [
  process.stdin instanceof ReadStream,
  membersOf(process.stdin, ["fd", "isTTY", "isRaw", "setRawMode", "readable", "readableFlowing"]),
];

export const input = {
  "has Node's members": describe,
  async "is read to its end"() {
    const notes = [];
    for (const name of ["end", "close"]) process.stdin.on(name, () => notes.push(name));
    process.stdin.on("data", (bytes) => notes.push(String(bytes)));
    await once(process.stdin, "end");
    await turn();
    await turn();
    return [notes, process.stdin.fd];
  },
};

/** For an input that has one line, and stays open. */
export const openInput = {
  "has Node's members": describe,
  async "gives a line"() {
    const lines = createInterface({ input: process.stdin });
    const [line] = await once(lines, "line");
    lines.close();
    return [line, process.stdin.isPaused()];
  },
  async "closes while it waits for more"() {
    const rest = text(process.stdin).catch((error) => error.code);
    await turn();
    await once(process.stdin.destroy(), "close");
    return rest;
  },
};
