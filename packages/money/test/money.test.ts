import { inspect } from "node:util";
import { Fixed, fixed, fromPlain, toPlain } from "@pgfixed/core";
import { defineCurrency, MINOR_UNITS, Money, money, moneySchema } from "@pgfixed/money";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mode, roundedQuotient, scale, ten, units } from "../../core/test/oracle.ts";

const BTC = defineCurrency("BTC", 8);
const usd = (amount) => money(amount, "USD");
const price = usd("19.99");
const yen = money(1000, "JPY");

function outcome(work) {
  try {
    return `${work()}`;
  } catch (error) {
    return error.code ?? error;
  }
}

test.each([
  ["19.99 USD", () => usd(fixed("19.9900"))],
  ["5.000 IQD", () => money(5, "IQD")],
  ["0.50000000 BTC", () => money("0.5", BTC)],
  ["100 JPY", () => money("100.5", "JPY", "halfEven")],
  ["SCALE_EXCEEDED", () => money("100.5", "JPY")],
  ["SCALE_EXCEEDED", () => usd("19.9950")],
  ["LOSSY_SOURCE", () => usd(19.99)],
  ["INVALID_ARGUMENT", () => money(1, "USD", "up")],
  ["19.99 USD", () => Money.fromMinorUnits(1999n, "USD")],
  ["1999", () => price.minorUnits],
  ["20.00 USD", () => price.add(usd("0.01"))],
  ["-0.01 USD", () => price.sub(usd(20))],
  ["22.99 USD", () => price.mul("1.15", "halfEven")],
  ["SCALE_EXCEEDED", () => price.mul("1.15")],
  ["6.66 USD", () => price.div(3, "floor")],
  ["-19.99 USD,19.99 USD", () => [price.neg(), price.neg().abs()]],
  ["334 JPY,333 JPY,333 JPY", () => yen.allocate([1, 1, 1])],
  ["1250 JPY,-250 JPY", () => yen.allocate([usd(125), usd(-25)])],
  ["CURRENCY_MISMATCH", () => yen.allocate([usd(1), yen])],
  ["INVALID_ARGUMENT", () => yen.allocate([1, yen])],
  ["3011 JPY", () => price.convert("JPY", "150.625", "halfEven")],
  ["17.01 EUR", () => price.convert("EUR", { from: "1.175", to: 1 }, "halfEven")],
  ["SCALE_EXCEEDED", () => price.convert("JPY", "150.625")],
  ["INVALID_ARGUMENT", () => price.convert("JPY", 0, "floor")],
  ["INVALID_ARGUMENT", () => price.convert("JPY", { from: -1, to: -1 }, "floor")],
  ["LOSSY_SOURCE", () => price.convert("JPY", 150.625, "floor")],
  ["1.35 CHF", () => money("1.33", "CHF").roundToCash("halfExpand")],
  ["-12.50 DKK", () => money("-12.74", "DKK").roundToCash("halfExpand")],
  ["19.99 USD", () => price.roundToCash("halfExpand")],
  ["SCALE_EXCEEDED", () => money("1.33", "CHF").roundToCash()],
  ["20.00 USD", () => price.roundTo(5, "ceil")],
  ["INVALID_ARGUMENT", () => yen.roundTo("0.5", "ceil")],
  [
    "1,false,true,true",
    () => [price.cmp(usd(1)), price.lt(price), price.lte(price), price.eq(price)],
  ],
  ["false,true,1,false", () => [price.gt(price), price.gte(price), price.sign(), price.isZero()]],
  ["true,false", () => [price.isPositive(), price.isNegative()]],
  ["true,false,false", () => ["USD", "EUR", defineCurrency("USD", 4)].map((c) => price.is(c))],
  ["39.98 USD", () => Money.sum(new Set([price, usd("19.99")]))],
  ["0 JPY", () => Money.sum([], "JPY")],
  ["INVALID_ARGUMENT", () => Money.sum([])],
  ["INVALID_ARGUMENT", () => Money.sum(price, price)],
  ["INVALID_ARGUMENT", () => Money.sum([fixed(1)])],
  ["CURRENCY_MISMATCH", () => Money.sum([price, yen])],
  ["CURRENCY_MISMATCH", () => Money.sum([price], "EUR")],
  ["39.98 USD,1000 JPY", () => Money.totals([price, yen, price])],
  ["INVALID_ARGUMENT", () => price.add("1.00")],
  ["INVALID_DECIMAL", () => price.mul(price)],
  ["LOSSY_SOURCE", () => price < yen],
  ["INVALID_ARGUMENT", () => defineCurrency("two words", 2)],
  ["INVALID_ARGUMENT", () => defineCurrency("BTC", -1)],
])("case %# gives %s", (expected, work) => {
  expect(outcome(work)).toBe(expected);
});

test.each(["add", "sub", "cmp", "eq", "lt", "lte", "gt", "gte"])("%s refuses to mix", (name) => {
  expect(() => price[name](money(1, "EUR"))).toThrow("19.99 USD and 1.00 EUR are in different");
  expect(outcome(() => price[name](money(1, defineCurrency("USD", 4))))).toBe("CURRENCY_MISMATCH");
});

test("an unknown code is named, with the way out", () => {
  expect(() => money(1, "usd")).toThrow('Write it as "USD"');
  for (const code of ["BTC", "XAU", "constructor", "", null, undefined, 840]) {
    expect(() => money(1, code)).toThrow(/is not an ISO 4217 currency.*defineCurrency/);
  }
});

test("the minor units are ISO's, also where Intl's are not", () => {
  const { IQD, HUF, ISK, CLF, KWD } = MINOR_UNITS;
  expect([IQD, HUF, ISK, CLF, KWD]).toEqual([3, 2, 0, 4, 3]);
  expect(money("1.234", "IQD").format("en")).toBe("IQD\u00a01.234");
});

const currency = fc.constantFrom(["JPY", 0], ["USD", 2], ["KWD", 3], [BTC, 8]);
const positive = fc.record({ u: units.filter((u) => u > 0n), s: scale });
const make = ({ u, s }) => Fixed.fromUnits(u, s);
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 3000 });
const minorUnits = (work) => outcome(() => work().minorUnits);

test("convert rounds the exact product once, at a rate or a ratio of two", () =>
  holds(units, currency, currency, positive, positive, mode, (n, [a, p], [b, q], from, to, m) => {
    const amount = Money.fromMinorUnits(n, a);
    const expected = ({ u, s }) =>
      `${roundedQuotient(n * to.u * ten(q + s), u * ten(p + to.s), m) ?? "SCALE_EXCEEDED"}`;
    const ratio = { from: make(from), to: make(to) };
    expect(minorUnits(() => amount.convert(b, make(to), m))).toBe(expected({ u: 1n, s: 0 }));
    expect(minorUnits(() => amount.convert(b, ratio, m))).toBe(expected(from));
  }));

test("roundTo gives the multiple of the step that the mode chooses", () =>
  holds(units, currency, positive, mode, (n, [code, s], { u }, m) => {
    const steps = roundedQuotient(n, u, m);
    expect(minorUnits(() => Money.fromMinorUnits(n, code).roundTo(make({ u, s }), m))).toBe(
      steps === undefined ? "SCALE_EXCEEDED" : `${steps * u}`,
    );
  }));

test("an amount crosses JSON, a structured clone and a row's two columns", () => {
  expect(JSON.stringify(price)).toBe('{"amount":"19.99","currency":"USD"}');
  expect({ ...price }).toStrictEqual({ amount: fixed("19.99"), currency: "USD" });
  expect(inspect(price)).toBe("Money(19.99 USD)");
  const plain = structuredClone(toPlain([{ price }]));
  expect(plain).toEqual([{ price: { amount: { $fixed: "19.99", scale: 2 }, currency: "USD" } }]);
  for (const data of [
    JSON.parse(JSON.stringify(price)),
    plain[0].price,
    fromPlain(plain)[0].price,
  ]) {
    expect(Money.from(data)).toStrictEqual(price);
  }
  expect(() => Money.from(structuredClone(price))).toThrow("toPlain");
});

test("a second copy of the package takes this one's values", async () => {
  vi.resetModules();
  const other = await import("@pgfixed/money");
  expect(other.Money).not.toBe(Money);
  expect(`${other.Money.sum([other.money(1, "USD"), price])}`).toBe("20.99 USD");
  expect(price.sub(other.money(1, "USD"))).toStrictEqual(usd("18.99"));
  expect(Money.from(other.money(1, BTC))).toStrictEqual(money(1, BTC));
  expect(outcome(() => price.add(other.money(1, "EUR")))).toBe("CURRENCY_MISMATCH");
});

test("a schema takes its currencies, and reports everything else as an issue", () => {
  const { validate } = moneySchema(["JPY", BTC])["~standard"];
  expect(validate({ amount: "0.5", currency: "BTC" })).toStrictEqual({ value: money("0.5", BTC) });
  for (const [value, message] of [
    [{ amount: "100.5", currency: "JPY" }, "JPY has no decimals"],
    [{ amount: "1", currency: "USD" }, 'one of JPY, BTC, not "USD"'],
    [{ amount: 0.5, currency: "BTC" }, "float"],
    [{ amount: null, currency: "BTC" }, "null"],
    // A request must not be able to define a currency.
    [{ amount: "0.5", currency: { code: "JPY", scale: 1 } }, "an amount and a code"],
    [null, "an amount and a code"],
  ]) {
    expect(validate(value).issues[0].message).toContain(message);
  }
  expect(moneySchema().from({ amount: 1, currency: "KWD" })).toStrictEqual(money("1.000", "KWD"));
  expect(moneySchema().safeFrom({ amount: 1, currency: "BTC" }).ok).toBe(false);
});

test("a schema's JSON Schema gives each currency its decimals", () => {
  const { anyOf } = moneySchema(["USD", "JPY", "EUR"])["~standard"].jsonSchema.input({
    target: "openapi-3.0",
  });
  expect(
    anyOf.map(({ properties }) => [properties.currency.enum, properties.amount.pattern]),
  ).toEqual([
    [["USD", "EUR"], "^-?[0-9]+(\\.[0-9]{1,2})?$"],
    [["JPY"], "^-?[0-9]+$"],
  ]);
});
