import { defineCurrency, MINOR_UNITS, Money, money } from "@pgfixed/money";
import { expect, test } from "vitest";

const USDC = defineCurrency("USDC", 6);

test.each([
  [money("12345678901234567.89", "USD"), "en", {}, "$12,345,678,901,234,567.89"],
  [money("-1234.5", "EUR"), "de", {}, "-1.234,50 €"],
  [money(1000, "JPY"), "en", {}, "¥1,000"],
  [money(-5, "USD"), "en", { currencySign: "accounting" }, "($5.00)"],
  [money("2.50", "USD"), "en", { maximumFractionDigits: 0, roundingMode: "halfEven" }, "$2"],
  [money("1.5", USDC), "de", {}, "1,500000 USDC"],
  [money(3, defineCurrency("$&", 0)), "en", {}, "$& 3"],
])("%s in %s with %j is %s", (value, locale, options, text) => {
  expect(value.format(locale, options).replaceAll("\u00a0", " ")).toBe(text);
});

test("format drops no digit unless a mode is named", () => {
  expect(() => money("2.50", "USD").format("en", { maximumFractionDigits: 0 })).toThrow(
    "not exact",
  );
});

test.each([
  ["19.99 USD", {}, "19.99 USD"],
  ["$5 USD", {}, "5.00 USD"],
  ["(€1.234,50)", { currency: "EUR" }, "-1234.50 EUR"],
  ["1.234", { currency: "EUR", locale: "de" }, "1234.00 EUR"],
  ["$5", { locale: "en-CA" }, "5.00 CAD"],
  ["$5", { locale: "en-CA", currency: "USD" }, "5.00 USD"],
  ["US$5", { currency: "USD" }, "5.00 USD"],
  ["Fr. 12.50", { currency: "CHF" }, "12.50 CHF"],
  ["500円", { currency: "JPY" }, "500 JPY"],
  ["1.5 USDC", { currency: USDC }, "1.500000 USDC"],
  ["1.2345", { currency: "USD", rounding: "ceil" }, "1.24 USD"],
])("%j with %j is %s", (text, options, expected) => {
  expect(`${Money.parse(text, options)}`).toBe(expected);
});

test.each([
  ["€5", { currency: "USD" }, "CURRENCY_MISMATCH"],
  ["5 EUR", { currency: "USD" }, "CURRENCY_MISMATCH"],
  ["CA$5", { currency: "USD" }, "CURRENCY_MISMATCH"],
  ["500円", { currency: "USD" }, "CURRENCY_MISMATCH"],
  ["€5 USD", {}, "CURRENCY_MISMATCH"],
  ["$5", { currency: USDC }, "CURRENCY_MISMATCH"],
  ["$5", {}, "AMBIGUOUS_AMOUNT"],
  ["5", { locale: "en" }, "AMBIGUOUS_AMOUNT"],
  ["1.234 KWD", {}, "AMBIGUOUS_AMOUNT"],
  ["¥100.5", { currency: "JPY" }, "SCALE_EXCEEDED"],
  ["5K", { currency: "MMK" }, "INVALID_DECIMAL"],
  [19.99, { currency: "USD" }, "LOSSY_SOURCE"],
])("%j with %j is refused as %s", (text, options, code) => {
  expect(() => Money.parse(text, options)).toThrow(expect.objectContaining({ code }));
});

test.each(["en", "de", "de-CH", "fr", "sv", "ja", "en-IN", "pt-BR", "ar-EG", "he"])(
  "what %s prints of any currency is read back",
  (locale) => {
    for (const currency of Object.keys(MINOR_UNITS)) {
      const value = Money.fromMinorUnits(-1234567891n, currency);
      expect(Money.parse(value.format(locale), { locale, currency })).toStrictEqual(value);
      expect(Money.parse(value.format(locale), { locale })).toStrictEqual(value);
    }
  },
);
