import { z } from "zod";

const schema: z.ZodType = z
  .strictObject({
    id: z.int().positive("A booking has an id."),
    arrival: z.iso.date("Choose the day of arrival."),
    departure: z.iso.date("Choose the day of departure."),
    madeAt: z.iso.datetime(),
    wishes: z.record(z.string(), z.json()),
  })
  .refine(({ arrival, departure }) => arrival < departure, "A stay lasts a night at least.");

/** The page runs this on its request body, and the server on a Java bean. */
export function problemsOfBooking(booking: unknown): string[] {
  return schema.safeParse(booking).error?.issues.map((issue) => issue.message) ?? [];
}
