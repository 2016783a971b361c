import { compileFunction } from "node:vm";
import { lacks } from "../04-runtime/internals/findings";
import { ENTRY_FILE } from "../05-stack/frames";
import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { noteOtherArguments } from "../08-values/arrivals";
import { explain } from "../08-values/mismatch";
import { mayBeStream, noteIfStream } from "../08-values/stream-arguments";
import type { Call } from "./context/call";
import { callBoundary } from "./context/call-context";
import { Ending } from "./context/ending";
import type { Handler, Plan } from "./plan";
import { resultWire } from "./result";

/** The function through which Java enters a handler. It takes the values as C++ gives them. */
export type Entry = (...values: never[]) => Wire;

/** By descriptor: when a result is its own wire. Any other value takes the general way, which also explains errors. */
const PLAIN: Readonly<Record<string, string>> = {
  V: "value === undefined",
  Z: 'typeof value === "boolean"',
  I: 'typeof value === "number" && (value | 0) === value',
  D: 'typeof value === "number"',
  "Ljava/lang/String;": 'typeof value === "string"',
};

function keepStreams(call: Call): void {
  Ending.of(call).noteArguments(call.streams as Handle[]);
  call.streams = undefined;
}

/** Each native has code of its own, so that V8 can inline its handler and its conversions. */
export function compileEntry(plan: Plan, handler: Handler): Entry {
  const { result, tenure } = plan;
  const parameters = plan.member.parameters.map((_, index) => plan.parameters[index]);
  const shapes = plan.receiver === Mode.none ? parameters : [undefined, ...parameters];
  const names = shapes.map((_, index) => `value${index}`);
  const first = shapes.length - parameters.length;
  const arrivals = shapes.map((shape, index) =>
    shape?.needsArrival
      ? `try { value${index} = shapes[${index}].arrive(value${index}, call); } catch (error) { throw blame(error, ${index - first}); }`
      : "",
  );
  const mayBeStreams = plan.internal
    ? []
    : names.slice(first).filter((_, index) => mayBeStream(plan.member.parameters[index]));
  const notes = mayBeStreams.map((name) => `noteIfStream(${name}, call);`);
  if (notes.length > 0 || parameters.some((each) => each?.mode === Mode.packet))
    notes.push("if (call.streams) keepStreams(call);");
  if (names.length - first > 1 && parameters.some((each) => each?.needsArrival))
    notes.push(`if (call.arrivals) noteOtherArguments(call, [${names.slice(first)}]);`);
  const blame = (error: unknown, index: number): unknown => explain(error, plan.member.describeParameter(index));
  const isFixed = typeof result !== "function";
  const canBePlain = isFixed && result?.kind.isConvertedByAddon && !lacks("fast-plain-results");
  const plain = isFixed && (result ? canBePlain && PLAIN[result.type.descriptor] : "true");
  // V8's middle tier inlines a call that is made every time. A long loop in the handler would then stay in that tier,
  // four times slower, for this function's first 10,000 calls. Of two calls that take turns, only the top tier inlines.
  const source = `
    var turn = 0;
    return function enteredFromJava(${names}) {
      const call = enter(${plan.timeout}, ${plan.internal}, tenure);
      try {
        ${arrivals.join("")}${notes.join("")}
        const value = (turn ^= 1) ? handler(${names}) : handler(${names});
        ${plain ? `if (${plain}) return value;` : ""}
        return resultWire(${isFixed ? "result" : "result(value0)"}, value, call, plan);
      } finally {
        leave(call);
      }
    };`;
  const context = {
    ...callBoundary(),
    blame,
    handler,
    keepStreams,
    noteIfStream,
    noteOtherArguments,
    plan,
    result,
    resultWire,
    shapes,
    tenure,
  };
  return compileFunction(source, Object.keys(context), { filename: ENTRY_FILE })(...Object.values(context));
}
