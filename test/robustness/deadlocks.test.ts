import { mainHosts } from "../support/hosts";
import { linesOf } from "./scenarios";

function deadlock(waiter, holder, how) {
  const parts = [
    `Deadlock: thread "${waiter}" waits to run TypeScript`,
    `thread "${holder}" called Java`,
    how,
    "inBackground",
    "blocking",
  ];
  return expect.stringMatching(new RegExp(parts.join(".*")));
}

describe.each(mainHosts)("on $name, a deadlock ends in an exception that names the threads and the fix", (host) => {
  test("when TypeScript joins a thread that runs TypeScript", async () => {
    expect(await linesOf(host, "Deadlocks.join")).toEqual([deadlock("worker", "main", 'joins thread "worker"')]);
  });

  test("when it waits for a monitor", async () => {
    const how = 'StringBuffer that is locked by thread "other"';
    expect(await linesOf(host, "Deadlocks.monitor")).toEqual(["free", "2", deadlock("other", "main", how)]);
  });

  test("when it waits for a task, which waits for a lock", async () => {
    const how = 'task that runs on thread "middle", which waits for a .*ReentrantLock.* locked by thread "other"';
    expect(await linesOf(host, "Deadlocks.chain")).toEqual(["free", "2", deadlock("other", "main", how)]);
  });

  test("when it waits for a class's initialiser", async () => {
    const how = 'Deadlocks\\$Slow, which is being initialised by thread "other"';
    expect(await linesOf(host, "Deadlocks.initialiser")).toEqual([deadlock("other", "main", how), "2"]);
  });

  test("when it waits for a future, and no thread can go on", async () => {
    expect(await linesOf(host, "Deadlocks.future")).toEqual([deadlock("other", "main", "no other thread"), "2"]);
  });

  test("when it waits for a future for longer than lockTimeout", async () => {
    const lines = await linesOf(host, "Deadlocks.futureWhileBusy", ["-Dtsjni.lockTimeout=1s"]);
    expect(lines).toEqual([deadlock("other", "main", "more than 1000 ms"), "2"]);
  });

  test("when the loop joins a thread that waits for a timer", async () => {
    expect(await linesOf(host, "Deadlocks.promiseOfJoinedThread")).toEqual([deadlock("worker", "tsjni-loop", "joins")]);
  });

  test("but a call that is merely slow fails nobody", async () => {
    expect(await linesOf(host, "Deadlocks.slow")).toEqual(["slow", "2", "2"]);
  });

  test("and an interrupt ends a wait for the lock", async () => {
    const [line] = await linesOf(host, "Deadlocks.interruptedWaiter");
    expect(line).toBe(
      "java.util.concurrent.CancellationException: Interrupted while waiting for the TypeScript lock. Still interrupted: true",
    );
  });
});
