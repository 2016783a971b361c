// Node 20 has no WebSocket, and the inspector needs only unfragmented text frames.
import { randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { get } from "node:http";
import type { Socket } from "node:net";

/** A client of the inspector protocol. It emits each notification under the name of its method. */
export class Client extends EventEmitter {
  #unread = Buffer.alloc(0);
  #lastId = 0;
  readonly #closed = new AbortController();

  private constructor(private readonly socket: Socket) {
    super();
    socket.on("data", (bytes) => this.#read(bytes)).on("error", () => socket.destroy());
    socket.on("close", () => this.#closed.abort("The process closed the connection, so it may have crashed."));
  }

  static async connect(url: string) {
    const key = randomBytes(16).toString("base64");
    const headers = { Connection: "Upgrade", Upgrade: "websocket", "Sec-WebSocket-Key": key };
    const [, socket] = await once(get(url.replace("ws:", "http:"), { headers }), "upgrade");
    return new Client(socket);
  }

  async send(method: string, params = {}) {
    const id = ++this.#lastId;
    const body = Buffer.from(JSON.stringify({ id, method, params }));
    const length = body.length < 126 ? [0x80 | body.length] : [0xfe, body.length >> 8, body.length & 0xff];
    // A mask of zeros leaves the body as it is.
    this.socket.write(Buffer.concat([Buffer.from([0x81, ...length, 0, 0, 0, 0]), body]));
    const { result, error } = await this.next(`reply ${id}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  async next(notification: string) {
    return (await once(this, notification, { signal: this.#closed.signal }))[0];
  }

  close() {
    this.socket.destroy();
  }

  #read(bytes: Buffer) {
    this.#unread = Buffer.concat([this.#unread, bytes]);
    // Every message of the protocol is longer than the longest header.
    while (this.#unread.length >= 10) {
      const short = this.#unread[1];
      const start = { 126: 4, 127: 10 }[short] ?? 2;
      const end = start + (start === 2 ? short : this.#unread.readUIntBE(start === 4 ? 2 : 6, start === 4 ? 2 : 4));
      if (this.#unread.length < end) return;
      const message = JSON.parse(this.#unread.toString("utf8", start, end));
      this.#unread = this.#unread.subarray(end);
      if (message.id) this.emit(`reply ${message.id}`, message);
      else this.emit(message.method, message.params);
    }
  }
}
