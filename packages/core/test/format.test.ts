import { fixed } from "@pgfixed/core";
import { expect, test } from "vitest";

const USD = { style: "currency", currency: "USD" };

function format(text, options, locale = "en") {
  try {
    return fixed(text).format(locale, options);
  } catch (error) {
    return error.code;
  }
}

test.each([
  ["12345678901234567.890", {}, "12,345,678,901,234,567.890"],
  ["-1.0050", USD, "-$1.0050"],
  ["1.50", { style: "currency", currency: "JPY" }, "¥1.50"],
  ["5", { ...USD, minimumFractionDigits: 2 }, "$5.00"],
  ["1.2340", { minimumFractionDigits: 2 }, "1.234"],
  ["1.5000", { maximumFractionDigits: 2 }, "1.50"],
  ["1.005", { roundingMode: "floor", ...USD }, "$1.005"],
  ["0.12345", { style: "percent" }, "12.345%"],
  ["2", { style: "percent" }, "200%"],
  ["5.00", { trailingZeroDisplay: "stripIfInteger" }, "5"],
  ["1500000", { notation: "compact" }, "1.5M"],
])("%s with %j keeps its digits: %s", (text, options, expected) => {
  expect(format(text, options)).toBe(expected);
});

test.each([
  ["1.005", { maximumFractionDigits: 2 }, "halfOdd", "1.01"],
  ["-0.004", { maximumFractionDigits: 2 }, "halfEven", "0.00"],
  ["0.12345", { style: "percent", maximumFractionDigits: 1 }, "ceil", "12.4%"],
  ["1250000", { notation: "compact" }, "halfEven", "1.2M"],
  ["1234.5", { notation: "scientific" }, "ceil", "1.235E3"],
  ["1234", { maximumSignificantDigits: 2 }, "trunc", "1,200"],
  ["1.0000000000000000000001", { minimumSignificantDigits: 1 }, "floor", "1"],
  [
    "1.03",
    { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
    "halfExpand",
    "1.05",
  ],
])("%s with %j rounds only by a named mode", (text, options, roundingMode, expected) => {
  expect(format(text, options)).toBe("SCALE_EXCEEDED");
  expect(format(text, { ...options, roundingMode })).toBe(expected);
});

test("values past Intl's limits keep every digit", () => {
  const nines = "9".repeat(200);
  const tiny = `0.${"0".repeat(400)}1`;
  expect(format(`-9.${nines}`, USD)).toBe(`-$9.${nines}`);
  expect(format(`-${tiny}`, { signDisplay: "exceptZero" })).toBe(`-${tiny}`);
  expect(format(`0.${nines}`, { style: "percent" })).toBe(`99.${nines.slice(2)}%`);
  expect(format(`0.${"12".repeat(60)}`, {}, "ar-EG")).toBe(`٠٫${"١٢".repeat(60)}`);
  expect(format(`-1${"234".repeat(200)}.50`, { trailingZeroDisplay: "stripIfInteger" })).toBe(
    `-1${",234".repeat(200)}.50`,
  );
  const largest = `${"9".repeat(131_072)}.${"9".repeat(16_383)}`;
  expect(format(largest, { useGrouping: false })).toBe(largest);
});

test("what Intl cannot do is a FixedError", () => {
  expect(format("1e400", { notation: "compact", roundingMode: "floor" })).toBe("LIMIT_EXCEEDED");
  expect(format("1", { style: "currency" })).toBe("INVALID_ARGUMENT");
  expect(format("1", { roundingMode: "up" })).toBe("INVALID_ARGUMENT");
});
