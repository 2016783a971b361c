import { execFile, spawnSync } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { Failure } from "../../../packages/cli/src/1-base/failure";
import { type Service, SOURCES } from "./services";

export interface Route {
  name: string;
  path: string;
  /** JSON to post. */
  body?: string;
  /** What a right response matches. */
  response: RegExp;
}

export interface Load {
  perSecond: number;
  /** In ms. */
  p50: number;
  p99: number;
}

export function requireWrk(): void {
  if (spawnSync("wrk", ["--version"]).error)
    throw new Failure("The service is loaded with wrk, which is not on the PATH. On Debian: apt-get install wrk");
}

async function responseOf({ origin, way }: Service, { path, body, response }: Route): Promise<string> {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body };
  const text = await (await fetch(origin + path, body ? post : {})).text();
  if (!response.test(text)) throw new Failure(`${way} answered ${path} with ${text}`);
  return text;
}

/** One response is checked here, and wrk compares all others with it. */
export async function load(service: Service, route: Route, connections: number, seconds: number): Promise<Load> {
  const { stdout } = await promisify(execFile)("wrk", [
    ...["-t1", `-c${connections}`, `-d${seconds}`, "--timeout", "60", "-s", join(SOURCES, "request.lua")],
    ...[service.origin + route.path, "--", await responseOf(service, route), ...(route.body ? [route.body] : [])],
  ]);
  const { failed, ...figures }: Load & { failed: number } = JSON.parse(stdout.slice(stdout.lastIndexOf("{")));
  if (failed > 0) throw new Failure(`${stdout}${service.way} failed ${failed} requests for ${route.path}.`);
  return figures;
}
