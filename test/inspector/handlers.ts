import { Session } from "node:inspector";
import { importClass, javaFunction } from "tsjni";

javaFunction("Main::total", function total(price: number, count: number): number {
  const product = price * count;
  return product;
});

javaFunction("Main::countPrimes", function countPrimes(limit: number): number {
  let found = 0;
  for (let candidate = 2; candidate < limit; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) found++;
  }
  return found;
});

function profileOnThisThread(work: () => void): string {
  const session = new Session();
  let json = "";
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.start");
  work();
  session.post("Profiler.stop", (_error, { profile }) => {
    json = JSON.stringify(profile);
  });
  session.disconnect();
  return json;
}

javaFunction("Main::profilePrimes", (limit: number) =>
  profileOnThisThread(() => importClass("Main").countPrimes(limit)),
);
