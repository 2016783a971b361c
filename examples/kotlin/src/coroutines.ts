import { EventEmitter, on } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { callSignal, javaFunction } from "tsjni";

const events: EventEmitter = new EventEmitter();
const cancelled: AsyncIterator<string[]> = on(events, "cancelled");

function signalOf(name: string): AbortSignal {
  callSignal().addEventListener("abort", () => events.emit("cancelled", `${name} was cancelled`));
  return callSignal();
}

export class Coroutines {
  // external suspend fun spell(word: String, millis: Int): String
  @javaFunction("com.example.words.CoroutinesKt::spell")
  static spell(word: string, millis: number): Promise<string> {
    return sleep(millis, [...word].join("-"), { signal: signalOf("spell") });
  }

  // external fun countdown(from: Int): Flow<String>
  @javaFunction("com.example.words.CoroutinesKt::countdown")
  static async *countdown(from: number): AsyncGenerator<string> {
    const signal = signalOf("countdown");
    for (let left = from; left > 0; left--) yield sleep(10, left.toLocaleString("de"), { signal });
  }

  @javaFunction("com.example.words.CoroutinesKt::nextCancelled")
  static async nextCancelled(): Promise<string> {
    return (await cancelled.next()).value[0];
  }
}
