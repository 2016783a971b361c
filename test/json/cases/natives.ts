import { importClass, javaFunction } from "tsjni";
import { bindings } from "../../conformance/runner";

let seen: unknown[];
let reply: (...values) => unknown;

/** Gives a function that calls the native, and tells what its handler got and what Java got back. */
export function through(target: string, options = {}) {
  const handler = (...values) => {
    seen = values;
    return reply(...values);
  };
  bindings.push(javaFunction(`fixture.${target}`, handler, options));
  const [owner, name] = target.split("::");
  return (values: unknown[], answer = (value) => value) => {
    reply = answer;
    const back = importClass(`fixture.${owner}`)[name](...values);
    return { arrived: seen[0], all: seen, back };
  };
}
