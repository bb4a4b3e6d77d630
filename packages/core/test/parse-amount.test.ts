import { Fixed, parseAmount } from "@pgfixed/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";

const LOCALES = (
  "en en-IN en-ZA de de-CH de-AT fr fr-CH es es-MX pt-BR pt-PT pt-CV it nl fy sv nb fi pl cs ru " +
  "tr el he ar-EG ar-MA fa ur-IN hi mr bn my th ja zh ko id dz ff-Adlm zh-u-nu-hanidec"
).split(" ");

function read(text, options = {}) {
  try {
    return `${parseAmount(text, { scale: 2, ...options })}`;
  } catch (error) {
    return error.code;
  }
}

describe.each(LOCALES)("in %s", (locale) => {
  const units = fc.oneof(fc.bigInt(-999_999n, 999_999n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
  const value = fc
    .tuple(units, fc.oneof(fc.nat(4), fc.nat(30)))
    .map(([n, scale]) => Fixed.fromUnits(n, scale));
  const currency = fc.constantFrom(..."USD EUR JPY CHF INR KWD SEK RUB BRL CVE XOF".split(" "));
  const currencyDisplay = fc.constantFrom("symbol", "narrowSymbol", "code");

  test.each([
    ["plain", {}],
    ["currency", { style: "currency" }],
    ["accounting", { style: "currency", currencySign: "accounting" }],
  ])("parseAmount undoes format in the %s style", async (_, style) => {
    await fc.assert(
      fc.property(value, fc.record({ currency, currencyDisplay }), (x, options) => {
        const text = x.format(locale, { ...style, ...options });
        expect(parseAmount(text, { scale: x.scale, locale })).toEqual(x);
      }),
      { numRuns: 40 },
    );
  });
});

test.each([
  ...["1234.5", "1,234.50", "1.234,50", "1 234,50", "1\u00a0234,50", "1\u202f234,5", "1'234.50"],
  ...["1’234.50", "+1234.50", " $1,234.50 ", "1.234,50 €", "USD 1234.50", "1234.50usd"],
  ...["$1,234.50 USD", "R$ 1.234,50", "1 234,50 zł", "1 234,50 $US", "Rs.1,234.50", "1234,500"],
  ...["١٬٢٣٤٫٥٠", "१,२३४.५०", "１，２３４．５０円", "\u200f1,234.50\u00a0\u200f₪"],
])("%j is 1234.50", (text) => {
  expect(read(text)).toBe("1234.50");
});

test.each([
  "-5",
  "−5",
  "–5",
  "5-",
  "5.00 -",
  "(5)",
  "($5)",
  "$(5)",
  "(5) €",
  "-$5",
  "$-5",
  "€ 5,00-",
  "5 €-",
])("%j is -5.00", (text) => {
  expect(read(text)).toBe("-5.00");
});

test.each([
  ["12,34,567.89", "1234567.89"],
  ["1.234.567", "1234567.00"],
  ["1 234", "1234.00"],
  ["0,120", "0.12"],
  ["$.50", "0.50"],
  ["Rs.50", "50.00"],
  ["د.ا.\u200f4.50", "4.50"],
  ["ر.س.50", "50.00"],
  ["50 درهم", "50.00"],
  ["5.", "5.00"],
  ["-0", "0.00"],
])("%j has the one reading %s", (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  ...["", "$", "-", "NaN", "1,23.45", "12,34,56", "1234,567.00", "0,123.45", "1,234 567", "1.2.3"],
  ...[
    "1 2",
    "1,,234",
    "12'50",
    "5%",
    "1.5k",
    "1.5 K",
    "1.5M",
    "1,5 M€",
    "2B$",
    "5 L",
    "50p",
    "50¢",
  ],
  ...[
    "5 apples",
    "about 5",
    "5 CR",
    "5 DR",
    "5 Db",
    "5 ألف",
    "5 مدين",
    "5 فلس",
    "5 rb",
    "5 ABC",
    "5 all",
    "1e3",
    "0x10",
    "10²",
    "1½",
    "1٠5",
  ],
  ...["--5", "(-5)", "(5", "5)", "-5-", "+-5", "1-2", "$5€", "$$5", "USD 5 EUR", "1_000", "USD.50"],
])("%j is not an amount", (text) => {
  expect(read(text)).toBe("INVALID_DECIMAL");
});

test("a text with two readings is refused with both, whatever the scale", () => {
  expect(() => parseAmount("4,884", { scale: 2 })).toThrow(/4884 or 4\.884.*locale/);
  expect(["4,884", "$1.000", "5,-"].map((text) => read(text))).toEqual(
    Array(3).fill("AMBIGUOUS_AMOUNT"),
  );
});

test.each([
  ["4,884", "en", "4884.000"],
  ["4,884", "de", "4.884"],
  ["1.5", "de", "INVALID_DECIMAL"],
  ["1,5", "en", "INVALID_DECIMAL"],
  ["1,234.50", "fr", "INVALID_DECIMAL"],
  ["1.5", "fr", "1.500"],
  ["4.884", "fr", "AMBIGUOUS_AMOUNT"],
  ["1,5 K", "de", "INVALID_DECIMAL"],
  ["1,5 L", "ro-MD", "1.500"],
  ["1,5 rb", "lt", "1.500"],
  ["1,5 rb", "id", "INVALID_DECIMAL"],
  ["1", "xx", "INVALID_ARGUMENT"],
  ["1", "en_US", "INVALID_ARGUMENT"],
])("%j in %s gives %s", (text, locale, expected) => {
  expect(read(text, { scale: 3, locale })).toBe(expected);
});

test("digits past the scale take a mode", () => {
  expect([read("0.125"), read("0.125", { rounding: "halfEven" })]).toEqual([
    "SCALE_EXCEEDED",
    "0.12",
  ]);
});

test("a float, a missing scale and too many digits are refused", () => {
  expect([
    read(0.1),
    read("1", { scale: undefined }),
    read("9".repeat(131_073)),
    read(" ".repeat(1e6)),
  ]).toEqual(["LOSSY_SOURCE", "INVALID_ARGUMENT", "LIMIT_EXCEEDED", "LIMIT_EXCEEDED"]);
});
