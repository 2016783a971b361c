// The work of every case. Each peer runs these same functions.
import { HtmlRenderer, Parser } from "commonmark";
import { z } from "zod";

export interface Person {
  id: number;
  name: string;
  email: string;
  score: number;
  active: boolean;
}

const ORDER = z.object({
  customer: z.string().min(1),
  lines: z.array(z.object({ sku: z.string().regex(/^[A-Z]+-\d+$/), count: z.number().int().positive() })).min(1),
});
const waiting: (() => void)[] = [];

export function add(left: number, right: number): number {
  return left + right;
}

/** Each call takes the last one's result, so all are checked. */
export function countUp(addInJava: (left: number, right: number) => number, count: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total = addInJava(total, 1);
  return total;
}

export function echo<T>(value: T): T {
  return value;
}

/** Another string, so that it must be copied out as well as in. */
export function tail(text: string): string {
  return text.slice(1);
}

/** A new view, so that the bytes must be copied out as well as in. */
export function viewOf(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0);
}

export function lastByte(bytes: Uint8Array): number {
  return bytes[bytes.length - 1];
}

export function raise(people: Iterable<Person>): Person[] {
  return Array.from(people, ({ id, name, email, score, active }) => ({ id, name, email, score: score + 1, active }));
}

export function raiseJson(people: string): string {
  return JSON.stringify(raise(JSON.parse(people)));
}

export function renumber<T extends { id: number }>(bookings: readonly T[]): T[] {
  return bookings.map((booking) => ({ ...booking, id: booking.id + 1 }));
}

export function renumberJson(bookings: string): string {
  return JSON.stringify(renumber(JSON.parse(bookings)));
}

export function render(markdown: string): string {
  return new HtmlRenderer().render(new Parser().parse(markdown));
}

/** The number of problems. */
export function validate(order: unknown): number {
  return ORDER.safeParse(order).error?.issues.length ?? 0;
}

export function validateJson(order: string): number {
  return validate(JSON.parse(order));
}

/** In flight until `finishAll`. */
export function later(value: number): Promise<number> {
  return new Promise((resolve) => waiting.push(() => resolve(value + 1)));
}

export function finishAll(): void {
  for (const finish of waiting.splice(0)) finish();
}

export function burn(rounds: number): number {
  let state = 1;
  for (let i = 0; i < rounds; i++) state = (Math.imul(state, 31) + i) ^ (state >>> 7);
  return state;
}
