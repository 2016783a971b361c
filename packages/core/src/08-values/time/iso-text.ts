import { dayOf, type Moment } from "./moment";

const [PLUS, MINUS, COLON, DOT, COMMA, ZERO, SPACE]: number[] = [..."+-:.,0 "].map((each) => each.charCodeAt(0));
/** A letter's code with this bit is that of its lower case. */
const LOWER: number = 0x20;
const [LOWER_T, LOWER_Z]: number[] = [..."tz"].map((each) => each.charCodeAt(0));
const ANNOTATIONS: RegExp = /^(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=\w+\])?$/;

/** Reads any ISO 8601 text that Java, Date or Temporal writes. */
class Scanner {
  readonly #text: string;
  #at: number = 0;

  constructor(text: string) {
    this.#text = text;
  }

  #peek(): number {
    return this.#at < this.#text.length ? this.#text.charCodeAt(this.#at) : 0;
  }

  #skip(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  /** NaN if there are too few. */
  #digits(least: number, most: number): number {
    const start = this.#at;
    let number = 0;
    for (
      let digit = this.#peek() - ZERO;
      digit >= 0 && digit <= 9 && this.#at - start < most;
      digit = this.#peek() - ZERO
    ) {
      number = number * 10 + digit;
      this.#at++;
    }
    return this.#at - start < least ? Number.NaN : number;
  }

  #pair(limit: number): number {
    const number = this.#digits(2, 2);
    return number < limit ? number : Number.NaN;
  }

  #sign(): number {
    return this.#skip(MINUS) ? -1 : this.#skip(PLUS) ? 1 : 0;
  }

  #day(): number {
    const year = (this.#sign() || 1) * this.#digits(4, 10);
    const month = this.#skip(MINUS) ? this.#pair(13) : Number.NaN;
    return dayOf(year, month, this.#skip(MINUS) ? this.#pair(32) : Number.NaN) ?? Number.NaN;
  }

  #time(moment: Moment): void {
    const minutes = this.#pair(24) * 60 + (this.#skip(COLON) ? this.#pair(60) : Number.NaN);
    const hasSeconds = this.#skip(COLON);
    moment.second = minutes * 60 + (hasSeconds ? this.#pair(60) : 0);
    if (hasSeconds && (this.#skip(DOT) || this.#skip(COMMA))) {
      const start = this.#at;
      let fraction = this.#digits(1, 9);
      for (let digits = this.#at - start; digits < 9; digits++) fraction *= 10;
      moment.nanosecond = fraction;
    }
    moment.isUtc = this.#skip(LOWER_Z) || this.#skip(LOWER_Z ^ LOWER);
    const sign = moment.isUtc ? 0 : this.#sign();
    if (sign !== 0 || moment.isUtc) moment.offset = sign && sign * this.#offset();
  }

  #offset(): number {
    let seconds = this.#pair(19) * 3600;
    for (let unit = 60; unit >= 1; unit /= 60) {
      if (this.#skip(COLON) || (this.#peek() >= ZERO && this.#peek() <= ZERO + 9)) seconds += unit * this.#pair(60);
    }
    return seconds <= 18 * 3600 ? seconds : Number.NaN;
  }

  moment(): Moment | undefined {
    const moment: Moment = {
      day: undefined,
      second: undefined,
      nanosecond: 0,
      offset: undefined,
      isUtc: false,
      zone: "",
    };
    if (this.#text.charCodeAt(2) !== COLON) moment.day = this.#day();
    if (moment.day === undefined || this.#skip(LOWER_T ^ LOWER) || this.#skip(LOWER_T) || this.#skip(SPACE))
      this.#time(moment);
    if (Number.isNaN((moment.day ?? 0) + (moment.second ?? 0) + moment.nanosecond + (moment.offset ?? 0)))
      return undefined;
    if (this.#at === this.#text.length) return moment;
    const annotations = ANNOTATIONS.exec(this.#text.slice(this.#at));
    moment.zone = annotations?.[1] ?? "";
    return annotations ? moment : undefined;
  }
}

/** Negative if they are no two digits. */
function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1e6 : tens * 10 + ones;
}

/** Most texts are a day, or a Date's JSON with or without its milliseconds. Fixed places read four times as fast. */
function commonMoment(text: string): Moment | undefined {
  const { length } = text;
  if ((length !== 10 && length !== 20 && length !== 24) || text.charCodeAt(4) !== MINUS || text.charCodeAt(7) !== MINUS)
    return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const day = year < 0 ? undefined : dayOf(year, pairAt(text, 5), pairAt(text, 8));
  if (day === undefined) return undefined;
  if (length === 10) return { day, second: undefined, nanosecond: 0, offset: undefined, isUtc: false, zone: "" };
  const hour = pairAt(text, 11);
  const minute = pairAt(text, 14);
  const second = pairAt(text, 17);
  const last = length === 20 ? 0 : pairAt(text, 21);
  const first = length === 20 ? 0 : text.charCodeAt(20) - ZERO;
  const isWellFormed =
    text.charCodeAt(10) === (LOWER_T ^ LOWER) &&
    text.charCodeAt(13) === COLON &&
    text.charCodeAt(16) === COLON &&
    text.charCodeAt(length - 1) === (LOWER_Z ^ LOWER) &&
    (length === 20 || text.charCodeAt(19) === DOT);
  if (!isWellFormed || hour >>> 0 > 23 || minute >>> 0 > 59 || second >>> 0 > 59 || first >>> 0 > 9 || last < 0)
    return undefined;
  return {
    day,
    second: hour * 3600 + minute * 60 + second,
    nanosecond: (first * 100 + last) * 1e6,
    offset: 0,
    isUtc: true,
    zone: "",
  };
}

/** Takes a date, a time of day or both. Undefined for any other text. */
export function parseMoment(text: string): Moment | undefined {
  return commonMoment(text) ?? new Scanner(text).moment();
}
