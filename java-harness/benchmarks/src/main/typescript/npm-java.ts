// npm `java` starts the JVM from Node, so JMH cannot drive it. This prints each iteration's nanoseconds per call.
import { createRequire } from "node:module";
import * as work from "./work";

const [home, classes] = process.argv.slice(2);
const java = createRequire(`${home}/`)("java");
java.classpath.push(classes);
java.options.push("--enable-native-access=ALL-UNNAMED");
const CALLS: number = 20_000;

function measure(countUp: () => number): number[] {
  const iterations = Array.from({ length: 8 }, () => {
    const start = process.hrtime.bigint();
    if (countUp() !== CALLS) throw new Error("The calls gave a wrong result.");
    return Number(process.hrtime.bigint() - start) / CALLS;
  });
  return iterations.slice(3);
}

const adder = java.newProxy("java.util.function.IntBinaryOperator", { applyAsInt: work.add });
const { sumSync } = java.import("java.lang.Integer");
const Add = measure(() => java.callStaticMethodSync("dev.tsjni.benchmarks.peers.NpmJava", "countUp", adder, CALLS));
console.log(JSON.stringify({ Add, CallJava: measure(() => work.countUp(sumSync, CALLS)) }));
process.exit();
