import { setTimeout as sleep } from "node:timers/promises";
import { importClass, javaClass, javaFunction, service } from "tsjni";

const Bank = importClass("Bank");
const waiting: (() => void)[] = [];

@javaClass("Rates")
export class Rates {
  async rate(currency: string) {
    if (currency === "all") {
      await new Promise<void>((resolve) => {
        if (waiting.push(resolve) === 200) for (const each of waiting) each();
      });
    }
    await sleep(1);
    if (currency === "bad") throw new Error("no such currency");
    return currency === "none" ? null : { currency, cents: 5 };
  }

  forget(_currency: string) {}

  async *history() {
    yield { currency: "USD", cents: 1 };
    yield null;
  }
}

javaFunction("RatesKt::callKotlin", async () => {
  const seen: unknown[] = [(await Bank.slowly(1))?.getCurrency(), await Bank.atOnce(), await service(Bank).slowly(1)];
  await Bank.failing().catch((error: Error) => seen.push(error.message));
  for await (const number of Bank.numbers()) seen.push(number);
  Bank.each((name: string) => seen.push(name));
  seen.push(await Bank.twice((value: number) => sleep(1, value + 1)));
  return JSON.stringify(seen);
});

javaFunction("RatesKt::waitInKotlin", async () => void (await Bank.slowly(60_000)));
