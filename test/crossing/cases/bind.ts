import { javaFunction } from "tsjni";
import { bindings } from "../../conformance/runner";

export function bind(target: string, handler, options = {}) {
  bindings.push(javaFunction(`fixture.${target}`, handler, options));
}
