import { mainHosts } from "../support/hosts";
import { linesOf } from "./library";

const LASTING = ["WAITED", "FUTURE", "PUBLISHER", "INPUT", "OUTPUT"];

/** By "KIND plan CAUSE", what Java gets. Table.java adds what else is wrong with an end. */
const ROWS = {
  "VALUE now NONE": "done",
  "VALUE throws NONE": "TypeScriptException",
  ...Object.fromEntries(LASTING.map((kind) => [`${kind} timer NONE`, "done"])),
  ...Object.fromEntries(LASTING.map((kind) => [`${kind} rejects NONE`, "TypeScriptException"])),
  "VALUE spins TIME_LIMIT": "TimeoutException, aborted",
  "WAITED hangs TIME_LIMIT": "TimeoutException, aborted",
  "WAITED spinsLater TIME_LIMIT": "TimeoutException, aborted",
  "FUTURE hangs TIME_LIMIT": "TimeoutException, aborted",
  "FUTURE spins TIME_LIMIT": "TimeoutException, aborted",
  "FUTURE spinsLater TIME_LIMIT": "TimeoutException, aborted",
  ...Object.fromEntries(["VALUE", ...LASTING].map((kind) => [`${kind} fills NONE`, "OutOfMemoryError, aborted"])),
  "WAITED hangs INTERRUPT": "CancellationException, aborted",
  "INPUT hangs INTERRUPT": "InterruptedIOException, aborted",
  "OUTPUT hangs INTERRUPT": "InterruptedIOException, aborted",
  "FUTURE hangs CANCEL": "CancellationException, aborted",
  "FUTURE hangs OR_TIMEOUT": "TimeoutException, aborted",
  "FUTURE hangs COMPLETE": "mine, aborted",
  "PUBLISHER hangs CANCEL": "left, aborted",
  "INPUT hangs CANCEL": "left, aborted",
  ...Object.fromEntries(LASTING.map((kind) => [`${kind} hangs UNLOAD`, "IllegalStateException, aborted"])),
  ...Object.fromEntries(LASTING.map((kind) => [`${kind} hangs CLOSE`, "IllegalStateException, aborted"])),
};

test.each(mainHosts)(
  "on $name, each cause ends each kind of result once, with its signal, generator and streams",
  async (host) => {
    const rows = Object.keys(ROWS);
    // A stock Node has its heap before the JVM starts.
    const env = { NODE_OPTIONS: "--max-old-space-size=48" };
    const lines = await linesOf(host, ["-Dtsjni.heap=48m", "endings.Table", ...rows], { env });
    expect(Object.fromEntries(rows.map((row, index) => [row, lines[index]]))).toEqual(ROWS);
  },
);
