import { javaHosts, nodeHosts } from "../support/hosts";
import { defaultsOn } from "./defaults/run";

describe.each([...javaHosts, nodeHosts[0]])("on $name", (host) => {
  let rows: Awaited<ReturnType<typeof defaultsOn>>;
  beforeAll(async () => {
    rows = await defaultsOn(host, "odd");
  });

  test("an odd locale keeps the parts that Intl reads", () => {
    expect(Object.fromEntries(rows.map(({ javaLocale, locale }) => [javaLocale, locale]))).toMatchObject({
      "ja-JP-u-ca-japanese-x-lvariant-JP": "ja-JP-u-ca-japanese",
      "th-TH-u-nu-thai-x-lvariant-TH": "th-TH-u-nu-thai",
      "zh-CN-x-lvariant-CN": "zh-CN",
      "de-DE-x-private": "de-DE",
      "de-1901-1901": "de-1901",
      "ca-ES-valencia": "ca-ES-valencia",
      "en-GB-u-hc-h12": "en-GB-u-hc-h12",
      "en-u-ca-islamic-umalqura": "en-u-ca-islamic-umalqura",
    });
  });

  test("an odd time zone has Java's offset, if that is less than a day", () => {
    const possible = rows.filter(({ zone }) => zone !== "Beyond");
    expect(possible.length).toBeGreaterThan(30);
    expect(possible.filter(({ offset, javaOffset }) => Math.trunc(offset) !== javaOffset)).toEqual([]);
  });
});
