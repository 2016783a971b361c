import { progress } from "../../workspace";
import type { Harness } from "../jmh";
import { markdownOf, medianOf } from "../table";
import { buildServices, type Service, startService } from "./services";
import { type Load, load, type Route, requireWrk } from "./wrk";

const BOOKING: object = {
  id: 7,
  arrival: "2030-05-01",
  departure: "2030-05-04",
  madeAt: "2030-01-01T10:00:00Z",
  wishes: { room: { quiet: true }, languages: ["en", "fr"] },
};
const PAGE: RegExp = /^<!DOCTYPE html>.*<h1>Sign up<\/h1>.*<\/html>$/s;
const ROUTES: readonly Route[] = [
  { name: "The page", path: "/form", response: PAGE },
  { name: "The page, streamed", path: "/", response: PAGE },
  { name: "Validation", path: "/bookings", body: JSON.stringify(BOOKING), response: /^\["Booked from 2030-05-01."]$/ },
];
/** Each way, and for how many seconds it warms up on each route. */
const WARM_UP: Readonly<Record<string, number>> = { tsjni: 16, sidecar: 16, graalJs: 36 };
/** With seconds for each round. The first request on each connection is slow, and they must be well under 1%. */
const CONNECTIONS: ReadonlyMap<number, number> = new Map([
  [1, 2],
  [16, 2],
  [200, 5],
]);
const ROUNDS: number = 3;

function middleOf(samples: number[]): string {
  return String(Number(medianOf({ samples }).toPrecision(3)));
}

function cellOf(loads: Load[]): string {
  return (["perSecond", "p50", "p99"] as const).map((key) => middleOf(loads.map((each) => each[key]))).join(" / ");
}

/** The services take turns, so that a drift in the machine's speed meets them alike. */
async function cellsOf(services: Service[], route: Route, connections: number): Promise<string[]> {
  const loads: Load[][] = services.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, service] of services.entries())
      loads[index].push(await load(service, route, connections, CONNECTIONS.get(connections) as number));
  return loads.map(cellOf);
}

async function rowsOf(threads: string, harness: Harness): Promise<string[][]> {
  progress(`Loading the services on ${threads} threads`);
  const [services, rows]: [Service[], string[][]] = [[], []];
  try {
    for (const [way, seconds] of Object.entries(WARM_UP)) {
      const service = await startService(way, threads === "virtual", harness);
      services.push(service);
      // One connection leaves a CPU to the compilers.
      for (const connections of [16, 1])
        for (const route of ROUTES) await load(service, route, connections, seconds / 2);
    }
    for (const route of ROUTES)
      for (const connections of CONNECTIONS.keys())
        rows.push([route.name, threads, String(connections), ...(await cellsOf(services, route, connections))]);
    return [...rows, ["Resident memory", threads, "", ...services.map((each) => `${Math.round(each.resident())} MB`)]];
  } finally {
    await Promise.all(services.map((service) => service.stop()));
  }
}

/** Gives a table in Markdown. */
export async function measureService(harness: Harness): Promise<string> {
  requireWrk();
  buildServices(harness);
  const rows = [...(await rowsOf("platform", harness)), ...(await rowsOf("virtual", harness))];
  const table = markdownOf(["Request", "Threads", "Connections", ...Object.keys(WARM_UP)], rows);
  return `Requests a second / p50 in ms / p99 in ms:\n\n${table}`;
}
