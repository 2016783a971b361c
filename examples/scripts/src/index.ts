import type { QuickJSContext } from "quickjs-emscripten-core";
import { javaClass } from "tsjni";
import { newContext } from "./quickjs";

const LIMIT: { timeout: number } = { timeout: 1000 };

@javaClass("com.example.scripts.Sandbox", { methods: { load: LIMIT, run: LIMIT } })
export class Sandbox {
  #context: QuickJSContext | undefined;

  async start(megabytes: number): Promise<void> {
    this.#context = await newContext(megabytes);
  }

  load(source: string): void {
    this.#evaluate(source);
  }

  run(json: string): string {
    return this.#evaluate(`JSON.stringify(rule(JSON.parse(${JSON.stringify(json)})) ?? null)`);
  }

  #evaluate(code: string): string {
    const context = this.#context;
    if (!context) throw new Error("This sandbox has failed before. Open a new one.");
    // A stop runs no `finally`, and leaves QuickJS half changed. So only success puts the context back.
    this.#context = undefined;
    const result = context.evalCode(code, "script.js", { type: "global" });
    // Only text leaves the sandbox, so a script cannot choose the properties of an object out here.
    if (result.error) throw new Error(`The script failed: ${context.getString(result.error)}`);
    const text = result.value.consume((value) => context.getString(value));
    this.#context = context;
    return text;
  }
}
