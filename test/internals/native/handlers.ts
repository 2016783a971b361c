import { AsyncLocalStorage } from "node:async_hooks";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { blocking, importClass, javaFunction, suite } from "tsjni";

const storage = new AsyncLocalStorage();

async function echo() {
  const server = createServer((socket) => socket.end("socket"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const [data] = await once(connect(server.address().port, "127.0.0.1"), "data");
  server.close();
  return data;
}

export default suite(
  javaFunction("Features::mix", (a, b, c, d) => a + Number(b >> 38n) + c + Number(d)),
  javaFunction("Features::shout", (text) => `${text}!`),
  javaFunction("Features::describe", (value) => `${typeof value} ${value}`),
  javaFunction("Features::later", (value) => sleep(1, value + 1)),
  javaFunction("Features::bump", (bytes) => {
    bytes[bytes.length - 1]++;
    return bytes;
  }),
  javaFunction("Features::fill", (view) => `${view.fill(view.length).length}`),
  javaFunction("Features::callJava", () => {
    const list = new (importClass("java.util.ArrayList"))();
    const item = new (importClass("java.lang.Object"))();
    list.add(item);
    const text = new (importClass("java.lang.StringBuilder"))("abc").replace(0, 1, "x").toString();
    return `${list.get(0) === item} ${list.size()} ${text} ${importClass("java.lang.Math").hypot(3, 4)}`;
  }),
  javaFunction("Features::order", () =>
    storage.run("kept", async () => {
      const steps = [];
      process.nextTick(() => steps.push("tick"));
      queueMicrotask(() => steps.push("microtask"));
      blocking(() => importClass("java.lang.Thread").yield());
      await sleep(1);
      blocking(() => importClass("java.lang.Thread").yield());
      return `${steps} ${storage.getStore()}`;
    }),
  ),
  javaFunction("Features::useSystem", async () => {
    const { stdout } = await promisify(execFile)(process.execPath, ["-p", "'child'"]);
    return `${await echo()} ${stdout.trim()} ${new Date(0).getHours()}`;
  }),
  javaFunction("Features::fail", () => {
    throw new Error("wanted");
  }),
);
