// jest cannot run inside a JVM, so these cases have a runner of their own. support/cases.ts reports them.
import { inspect, isDeepStrictEqual } from "node:util";

export const cases = new Map<string, () => unknown>();
/** What a launching Node must link. A library links it all by itself. */
export const bindings = [];

export function check(name: string, body: () => unknown) {
  if (cases.has(name)) throw new Error(`Two cases are named "${name}".`);
  cases.set(name, body);
}

/** Prints one line per case. */
export async function runCases() {
  for (const [name, body] of cases) {
    if (!name.includes(process.env.ONLY_CASES ?? "")) continue;
    let timer: NodeJS.Timeout;
    const late = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error("It never finished.")), 30_000);
    });
    const run = async () => void (await body());
    const failure = await Promise.race([run(), late]).then(
      () => null,
      (error) => inspect(error, { depth: 3 }),
    );
    clearTimeout(timer);
    console.log(`CASE ${JSON.stringify({ name, failure })}`);
  }
}

export function thrownBy(body: () => unknown) {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** Repeats a step until what is read is as expected. */
export async function becomes(read: () => unknown, expected: unknown, step: () => unknown = () => {}) {
  for (let tries = 0; !isDeepStrictEqual(read(), expected); tries++) {
    if (tries === 500) throw new Error(`Expected ${read} to become ${inspect(expected)}, but it is ${inspect(read())}`);
    await step();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
