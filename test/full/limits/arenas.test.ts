import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SWITCH } from "../../../packages/core/src/04-runtime/internals/switch";
import { linesOf } from "../../robustness/scenarios";
import { type Host, mainHosts } from "../../support/hosts";

const releaseOf = ({ javaHome }: Host) =>
  Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(join(javaHome, "release"), "utf8"))[1]);
const withArenas = mainHosts.filter((host) => releaseOf(host) >= 22);

/** A buffer, its slice, duplicate and read-only copy, one in a record, a list and a result, and an IntBuffer. */
const eachWay = (outcome: string) => `[${Array(8).fill(outcome).join(", ")}]`;

describe.each([
  ["with all internals", ""],
  ["without the field for a buffer's segment", "jdk-buffer-segment"],
  ["without any field of a buffer", "jdk-buffer-segment,jdk-buffer-fields"],
])("%s", (_, ids) => {
  const options = { env: { [SWITCH]: ids } };

  test.each(withArenas)("a buffer is shared while its arena is open, and refused after, on $name", async (host) => {
    const once = [eachWay("0"), "7", eachWay("IllegalStateException")];
    expect(await linesOf(host, "Arenas.closed", [], options)).toEqual([...once, ...once]);
  });

  test.each(withArenas)("a buffer that is confined to another thread is refused on $name", async (host) => {
    expect(await linesOf(host, "Arenas.onAnotherThread", [], options)).toEqual([
      eachWay("0"),
      eachWay("0"),
      eachWay("WrongThreadException"),
    ]);
  });
});
