const DECIMAL: RegExp = /^([+-]?)(\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** The same text for each way to write one value. */
function normalFormOf(text: string): string | undefined {
  const [, sign, whole, fraction = "", exponent = 0] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return end === 0
    ? "0"
    : `${sign === "-" ? "-" : ""}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}

/** Undefined if a number would lose digits of this decimal text. Two different texts never give the same number. */
export function exactNumberOf(text: string): number | undefined {
  const number = Number(text);
  return normalFormOf(String(number)) === normalFormOf(text) ? number : undefined;
}
