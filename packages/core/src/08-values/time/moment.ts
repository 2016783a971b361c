/** A date, a time of day or both, as far as a text has told them. The bridge's Moment.java is the same. */
export interface Moment {
  /** Counted from 1970. */
  day: number | undefined;
  /** Counted from midnight. */
  second: number | undefined;
  nanosecond: number;
  /** In seconds ahead of UTC. */
  offset: number | undefined;
  /** It has ended in Z, as the JSON of a Date does, which says nothing of the place. */
  isUtc: boolean;
  /** Empty, or the id of a time zone. */
  zone: string;
}

export const SECONDS_PER_DAY: number = 86_400;
const DAYS_BEFORE_MONTH: readonly number[] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
/** From the year 0. */
const DAYS_BEFORE_1970: number = 719_528;

/** Undefined if there is no such day. */
export function dayOf(year: number, month: number, date: number): number | undefined {
  if (!(month >= 1 && month <= 12)) return undefined;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const length = DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month === 2 ? leap : 0);
  if (!(date >= 1 && date <= length && Math.abs(year) <= 1e9)) return undefined;
  const leapDays = Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400) + (month > 2 ? leap : 0);
  return 365 * year + leapDays + DAYS_BEFORE_MONTH[month - 1] + date - 1 - DAYS_BEFORE_1970;
}

export function momentAt(milliseconds: number, finer: number = 0): Moment {
  const seconds = Math.floor(milliseconds / 1000);
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const nanosecond = Math.min(Math.round((milliseconds - seconds * 1000) * 1e6) + finer, 999_999_999);
  return { day, second: seconds - day * SECONDS_PER_DAY, nanosecond, offset: 0, isUtc: true, zone: "" };
}

/** Without the offset and the fraction of the second. */
export function millisecondsOf({ day = 0, second = 0 }: Moment): number {
  return (day * SECONDS_PER_DAY + second) * 1000;
}

/** What a clock shows in TypeScript's time zone at a moment in UTC. */
export function onLocalClock(moment: Moment): Moment {
  const date = new Date(millisecondsOf(moment));
  const day = dayOf(date.getFullYear(), date.getMonth() + 1, date.getDate());
  const second = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
  return { ...moment, day, second, offset: undefined, isUtc: false };
}

/** The offset that TypeScript's time zone has when its clock shows this. NaN outside a Date's range. */
export function localOffsetAt(moment: Moment): number {
  const shown = new Date(millisecondsOf(moment));
  return (shown.getTime() - new Date(shown.toJSON()?.slice(0, -1)).getTime()) / 1000;
}
