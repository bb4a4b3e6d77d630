import { type Fixed, fixed, fromPlain, toPlain } from "@pgfixed/core";
import { defineCurrency, Money, money, moneySchema } from "@pgfixed/money";
import { expectTypeOf, test } from "vitest";

const BTC = defineCurrency("BTC", 8);
const dollars = money("19.99", "USD");
const euros = money("5", "EUR");
declare const row: { amount: Fixed<4>; currency: string };
declare const either: Money<"USD" | "JPY">;

test("the currency and its scale are in the type", () => {
  expectTypeOf(dollars).toEqualTypeOf<Money<"USD">>();
  expectTypeOf(dollars.amount).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(money(1, "IQD").amount).toEqualTypeOf<Fixed<3>>();
  expectTypeOf(money(1, BTC)).toEqualTypeOf<Money<"BTC", 8>>();
  expectTypeOf(either.amount).toEqualTypeOf<Fixed<0 | 2>>();
  expectTypeOf(dollars.convert("JPY", "150", "floor")).toEqualTypeOf<Money<"JPY">>();
  expectTypeOf(dollars.convert(BTC, "0.1").amount).toEqualTypeOf<Fixed<8>>();
  expectTypeOf(dollars.allocate([1, 1])).toEqualTypeOf<[Money<"USD">, Money<"USD">]>();
  expectTypeOf(Money.from(row)).toEqualTypeOf<Money>();
  expectTypeOf(Money.parse("5", { currency: "EUR" })).toEqualTypeOf<Money<"EUR">>();
  expectTypeOf(Money.parse("5 EUR")).toEqualTypeOf<Money>();
  expectTypeOf(Money.sum([dollars, dollars])).toEqualTypeOf<Money<"USD">>();
  expectTypeOf(Money.sum([], "JPY")).toEqualTypeOf<Money<"JPY">>();
  expectTypeOf(moneySchema(["EUR", BTC]).from(row)).toEqualTypeOf<Money<"EUR" | "BTC", 2 | 8>>();
  expectTypeOf(Money.from(toPlain({ dollars }).dollars)).toEqualTypeOf<Money<"USD">>();
  expectTypeOf(fromPlain(toPlain(dollars))).toEqualTypeOf<{ amount: Fixed<2>; currency: "USD" }>();
});

test("currencies that are known to differ do not mix", () => {
  // @ts-expect-error: USD and EUR
  dollars.add(euros);
  // @ts-expect-error: USD and EUR
  dollars.sub(euros);
  // @ts-expect-error: USD and BTC
  dollars.lt(money(1, BTC));
  // @ts-expect-error: USD and EUR
  dollars.eq(euros);
  // @ts-expect-error: neither USD nor JPY is EUR
  either.add(euros);
  // @ts-expect-error: USD and EUR
  Money.sum([dollars, euros]);
  // @ts-expect-error: USD and EUR
  Money.sum([dollars], "EUR");
  // @ts-expect-error: USD is not EUR
  euros satisfies Money<"USD">;
  // @ts-expect-error: an unknown currency is not known to be USD
  Money.from(row) satisfies Money<"USD">;
});

test("money and plain numbers do not mix", () => {
  // @ts-expect-error: a number has no currency
  dollars.add(fixed("1.00"));
  // @ts-expect-error: a row is not Money yet
  dollars.add({ amount: fixed("1.00"), currency: "USD" });
  // @ts-expect-error: there are no square dollars
  dollars.mul(dollars);
  // @ts-expect-error: the currency would be lost
  fixed("1.00").add(dollars);
  // @ts-expect-error: immutable
  dollars.currency = "USD";
  // @ts-expect-error: only money() makes one
  new Money(fixed("1.005"), "USD");
});

test("a currency that the types do not know is left to run time", () => {
  const unknown = Money.from(row);
  expectTypeOf(dollars.add(unknown)).toEqualTypeOf<Money<"USD">>();
  unknown.add(dollars);
  dollars.add(either);
  either.add(dollars);
  Money.sum([either, either]);
  Money.sum([unknown], "USD");
  Money.sum([money(1, BTC)], BTC);
  Money.totals([dollars, euros]) satisfies Money[];
  [dollars, either, money(1, BTC)] satisfies Money[];
  money(1, BTC) satisfies Money<"BTC">;
  if (unknown.is("USD")) expectTypeOf(unknown.amount).toEqualTypeOf<Fixed<2>>();
  else unknown.format();
});

test("code can be generic in the currency", () => {
  function gross<C extends string>(lines: Money<C>[], currency: C): Money<C> {
    const net = Money.sum(lines, currency);
    return Money.sum([net, net.mul("0.19", "halfEven")]).add(money(1, currency));
  }
  expectTypeOf(gross([euros], "EUR")).toEqualTypeOf<Money<"EUR">>();
});
