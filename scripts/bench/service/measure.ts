import { progress } from "../../workspace";
import type { Harness } from "../harness";
import { inTurns, medianOf } from "../results";
import { amountOf, figureOf, markdownOf } from "../table";
import { WAYS } from "../words";
import { buildServices, type Service, startService } from "./services";
import { type Load, load, type Route } from "./wrk";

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
/** One connection leaves a CPU to the compilers. */
const WARM_UP_CONNECTIONS: readonly number[] = [16, 1];

function cellOf(loads: Load[]): string {
  const middleOf = (key: keyof Load): string => figureOf(medianOf(loads.map((each) => each[key])));
  return (["perSecond", "p50", "p99"] as const).map(middleOf).join(" / ");
}

async function warmUp(service: Service, seconds: number): Promise<void> {
  if (seconds === 0) return;
  for (const connections of WARM_UP_CONNECTIONS)
    for (const route of ROUTES) await load(service, route, connections, seconds);
}

async function rowsOf(threads: string, harness: Harness): Promise<string[][]> {
  progress(`Loading the services on ${threads} threads`);
  const { warmUpSeconds, loadSeconds, serviceRounds } = harness.lengths;
  const [services, rows]: [Service[], string[][]] = [[], []];
  try {
    for (const [way, seconds] of Object.entries(warmUpSeconds)) {
      const service = await startService(way, threads === "virtual", harness);
      services.push(service);
      await warmUp(service, seconds);
    }
    for (const route of ROUTES) {
      for (const [connections, seconds] of loadSeconds) {
        const ways = services.map((service) => () => load(service, route, connections, seconds));
        rows.push([route.name, threads, String(connections), ...(await inTurns(serviceRounds, ways)).map(cellOf)]);
      }
    }
    return [...rows, ["Resident memory", threads, "", ...services.map((each) => amountOf(each.resident(), "MB"))]];
  } finally {
    await Promise.all(services.map((service) => service.stop()));
  }
}

/** Gives a table in Markdown. */
export async function measureService(harness: Harness): Promise<string> {
  buildServices(harness);
  const rows = [...(await rowsOf("platform", harness)), ...(await rowsOf("virtual", harness))];
  const ways = Object.keys(harness.lengths.warmUpSeconds).map((way) => WAYS[way]);
  const table = markdownOf(["Request", "Threads", "Connections", ...ways], rows);
  return `Requests a second / p50 in ms / p99 in ms:\n\n${table}`;
}
