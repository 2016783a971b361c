import { dayOf, type Moment } from "./moment";

const [PLUS, MINUS, COLON, DOT, COMMA, ZERO, SPACE]: number[] = [..."+-:.,0 "].map((each) => each.charCodeAt(0));
/** A letter's code with this bit is that of its lower case. */
const LOWER: number = 0x20;
const [LOWER_T, LOWER_Z]: number[] = [..."tz"].map((each) => each.charCodeAt(0));
const ANNOTATIONS: RegExp = /^(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/;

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
    const tens = this.#text.charCodeAt(this.#at++) - ZERO;
    const ones = this.#text.charCodeAt(this.#at++) - ZERO;
    const number = tens * 10 + ones;
    return tens >= 0 && ones >= 0 && ones <= 9 && number < limit ? number : Number.NaN;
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

/** Takes a date, a time of day or both. Undefined for any other text. */
export function parseMoment(text: string): Moment | undefined {
  return new Scanner(text).moment();
}
