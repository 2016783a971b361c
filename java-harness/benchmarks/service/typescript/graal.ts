// GraalJS has neither streams nor an event loop, so a page is one string.
import { renderToString } from "react-dom/server.edge";
import { CHECKS, DOCUMENTS } from "./work";

export function answer(method: string, json: string): string {
  const values: never[] = JSON.parse(json);
  if (method in CHECKS) return JSON.stringify(CHECKS[method](...values));
  return `<!DOCTYPE html>${renderToString(DOCUMENTS[method](...values))}`;
}
