import { mainHosts } from "../support/hosts";
import { linesOf } from "./scenarios";

const BOUNDED = ["-Dtsjni.maxWait=30ms"];

describe.each(mainHosts)("on $name", (host) => {
  test("a caller that has waited for maxWait is refused, its handler never runs, and the holder's calls go on", async () => {
    const refusal = expect.stringMatching(
      /^java.util.concurrent.RejectedExecutionException: TypeScript is busy: this call waited 30 ms .*tsjni.maxWait/,
    );
    expect(await linesOf(host, "Overload.refused", BOUNDED)).toEqual([refusal, refusal, "2", "0"]);
  });

  test("maxWait refuses a crowd of virtual threads too, which would queue for carriers", async () => {
    expect(await linesOf(host, "Overload.virtualRefused", BOUNDED)).toEqual(["RejectedExecutionException"]);
  });

  test("a steady crowd of 200 virtual threads does not overtake another again and again", async () => {
    const [mostAhead] = await linesOf(host, "Overload.virtualLatecomer");
    expect(Number(mostAhead)).toBeLessThan(1000);
  });

  test("what settles a promise waits for longer than maxWait", async () => {
    expect(await linesOf(host, "Overload.settledWhileBusy", BOUNDED)).toEqual(["settled"]);
  });

  test("a future that waits for nothing is done when its native returns, and a later one's stages run without the lock", async () => {
    const [atOnce, meanwhile, caller, threadOfStage] = await linesOf(host, "Overload.futures");
    expect([atOnce, meanwhile, caller, threadOfStage]).toEqual(["done", "2", "main", expect.any(String)]);
    expect(threadOfStage).not.toBe(caller);
  });
});
