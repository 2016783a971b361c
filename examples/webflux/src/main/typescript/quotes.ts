import { setTimeout as sleep } from "node:timers/promises";
import { callSignal, javaClass } from "tsjni";

interface Quote {
  product_name: string;
  display_price: string;
  valid_on: string;
}

const EUROS: Intl.NumberFormat = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });

function quoteOf(product: string, cents: number): Quote {
  return {
    product_name: product,
    display_price: EUROS.format(cents / 100),
    valid_on: new Date().toISOString().slice(0, 10),
  };
}

@javaClass("com.example.quotes.Quotes")
export class Quotes {
  // Mono<Quote> quote(String product, int millis);
  quote(product: string, millis: number): Promise<Quote> {
    callSignal().onabort = (): void => console.log(`Nobody waits for the quote of ${product}.`);
    return sleep(millis, quoteOf(product, 250), { signal: callSignal() });
  }

  // Flux<Quote> ticker(String product);
  async *ticker(product: string): AsyncGenerator<Quote> {
    try {
      for (let cents = 250; ; cents++) yield sleep(100, quoteOf(product, cents), { signal: callSignal() });
    } finally {
      console.log(`The ticker of ${product} has stopped.`);
    }
  }
}
