import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { javaFunction, toStream } from "tsjni";

// static native CompletableFuture<Void> gzip(InputStream from, OutputStream to);
javaFunction("Main::gzip", (from, to) => pipeline(toStream(from), createGzip({ level: 1 }), toStream(to)));
