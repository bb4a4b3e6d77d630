import {
  Fixed,
  fixed,
  fromPlain,
  type Operand,
  type Plain,
  type RoundingMode,
  toPlain,
} from "@pgfixed/core";
import { abridge, checkMode, describe, fail, units } from "@pgfixed/core/internal";
import {
  type AnyCurrency,
  CASH_STEPS,
  type CodeOf,
  type Currency,
  type DecimalsOf,
  type MinorUnits,
  resolve,
} from "./currency.ts";
import type { Matching, OneCurrency } from "./mixing.ts";
import { formatMoney, type MoneyFormatOptions, type ParseMoneyOptions, readMoney } from "./text.ts";

/**
 * What one unit of a currency buys of another, or two amounts of equal worth. The second form
 * inverts or crosses published rates with no rounding in between.
 *
 * ```ts
 * const dollarsForEuros: ExchangeRate = "1.175";
 * const eurosForDollars: ExchangeRate = { from: "1.175", to: 1 };
 * ```
 */
export type ExchangeRate = Operand | { readonly from: Operand; readonly to: Operand };

/** `Money` in the currency `T`, which is a code or a definition. */
export type MoneyIn<T> = Money<CodeOf<T>, DecimalsOf<T>>;

const BRAND = Symbol.for("pgfixed.Money");

/**
 * An immutable amount of the currency `C`, in whole minor units. Make one with `money()`.
 *
 * ```ts
 * const gross: Money<"EUR"> = money("19.99", "EUR").mul("1.19", "halfEven"); // 23.79 EUR
 * ```
 */
export class Money<C extends string = string, S extends number = MinorUnits<C>> {
  // These are the only own fields, so `{ ...price }` is the two columns of a row.
  /** The amount, with just as many decimals as the currency has. */
  readonly amount: Fixed<S>;
  /** The currency's code. */
  readonly currency: C;

  /** Not public: checks nothing. Use `money()`. */
  protected constructor(amount: Fixed<S>, currency: C) {
    this.amount = amount;
    this.currency = currency;
  }

  /** Whether `value` is a `Money`, from this copy of the package or another. */
  static isMoney(value: unknown): value is Money {
    return (value as Record<symbol, unknown> | null)?.[BRAND] === true;
  }

  /**
   * From a row, from parsed JSON, or from what `toPlain` made, in a currency of ISO 4217. For one of
   * your own, use `moneySchema`.
   */
  static from<C extends string>(value: {
    readonly amount: Operand | Plain<Fixed>;
    readonly currency: C;
  }): Money<C> {
    if (Money.isMoney(value)) return create(fixed(value.amount), value.currency);
    const { amount, currency } = partsOf(value);
    return money(amount, currency) as Money<C>;
  }

  /** From a count of minor units: `Money.fromMinorUnits(1999n, "USD")` is 19.99 USD. */
  static fromMinorUnits<C extends string>(count: bigint | number, currency: C): Money<C>;
  static fromMinorUnits<T extends AnyCurrency>(count: bigint | number, currency: T): MoneyIn<T>;
  static fromMinorUnits(count: bigint | number, currency: AnyCurrency): Money {
    const { code, scale } = resolve(currency);
    return create(Fixed.fromUnits(count, scale), code);
  }

  /** From text as people type it, or as `format` prints it: `Money.parse("$5", { currency: "USD" })`. */
  static parse<T extends AnyCurrency = string>(
    text: string,
    options?: ParseMoneyOptions<T>,
  ): MoneyIn<T> {
    const { amount, currency } = readMoney(text, options);
    return money(amount, currency, options?.rounding) as Money as MoneyIn<T>;
  }

  /** The sum of amounts in one currency. A list that may be empty needs that `currency`. */
  static sum<T extends Money>(values: Iterable<T> & OneCurrency<T>): T;
  static sum<C extends string, D extends string = C>(
    values: Iterable<Matching<NoInfer<C>, D>>,
    currency: C,
  ): Money<C>;
  static sum<T extends AnyCurrency, D extends string>(
    values: Iterable<Matching<CodeOf<T>, D>>,
    currency: T,
  ): MoneyIn<T>;
  static sum(values: Iterable<Money>, currency?: AnyCurrency): Money {
    let total: Money | undefined = currency === undefined ? undefined : money(0, currency);
    for (const value of listOf(values)) total = total ? total.add(value) : checked(value);
    return (
      total ?? fail("INVALID_ARGUMENT", 'An empty sum needs its currency: Money.sum(list, "USD").')
    );
  }

  /** One sum for each currency, in the order in which the currencies first appear. */
  static totals<T extends Money>(values: Iterable<T>): T[] {
    const totals = new Map<string, Money>();
    for (const value of listOf(values)) {
      const { currency } = checked(value);
      totals.set(currency, totals.get(currency)?.add(value) ?? value);
    }
    return [...totals.values()] as T[];
  }

  /** The count of minor units: 1999n for 19.99 USD. */
  get minorUnits(): bigint {
    return this.amount.units;
  }

  /** The sum. */
  add<D extends string = C>(other: Matching<C, D>): Money<C, S> {
    return create(this.amount.add(amountOf(other, this)), this.currency);
  }

  /** The difference. */
  sub<D extends string = C>(other: Matching<C, D>): Money<C, S> {
    return create(this.amount.sub(amountOf(other, this)), this.currency);
  }

  /** The product, rounded once to a minor unit. */
  mul(factor: Operand, mode?: RoundingMode): Money<C, S> {
    return create(this.amount.mul(factor, this.amount.scale, mode), this.currency);
  }

  /** The quotient, rounded once to a minor unit. For parts that must add up, use `allocate`. */
  div(divisor: Operand, mode?: RoundingMode): Money<C, S> {
    return create(this.amount.div(divisor, this.amount.scale, mode), this.currency);
  }

  /** The amount with the opposite sign. */
  neg(): Money<C, S> {
    return create(this.amount.neg(), this.currency);
  }

  /** The amount without its sign. */
  abs(): Money<C, S> {
    return create(this.amount.abs(), this.currency);
  }

  /** Parts in proportion to `weights`, numbers or amounts of one currency, that add up exactly. */
  allocate<const W extends readonly Operand[] | readonly Money[]>(
    weights: W,
  ): { -readonly [K in keyof W]: Money<C, S> };
  allocate(weights: readonly (Operand | Money)[]): Money<C, S>[] {
    const first = Array.isArray(weights) ? weights.find(Money.isMoney) : undefined;
    const numbers = first ? weights.map((weight) => amountOf(weight, first)) : weights;
    return this.amount.allocate(numbers as Operand[]).map((part) => create(part, this.currency));
  }

  /** The amount in another currency at `rate`, rounded once. */
  convert<D extends string>(currency: D, rate: ExchangeRate, mode?: RoundingMode): Money<D>;
  convert<T extends AnyCurrency>(currency: T, rate: ExchangeRate, mode?: RoundingMode): MoneyIn<T>;
  convert(currency: AnyCurrency, rate: ExchangeRate, mode?: RoundingMode): Money {
    const { code, scale } = resolve(currency);
    const isPair = typeof rate === "object" && rate !== null && "from" in rate;
    const [from, to] = isPair ? [fixed(rate.from), fixed(rate.to)] : [fixed(1), fixed(rate)];
    if (!from.isPositive() || !to.isPositive()) {
      fail("INVALID_ARGUMENT", "An exchange rate is above zero.");
    }
    const amount = isPair
      ? this.amount.mul(to).div(from, scale, mode)
      : this.amount.mul(to, scale, mode);
    return create(amount, code);
  }

  /** The multiple of `step` that `mode` chooses. The step is a whole count of minor units. */
  roundTo(step: Operand, mode?: RoundingMode): Money<C, S> {
    const { scale } = this.amount;
    if (fixed(step).trim().scale > scale) {
      fail(
        "INVALID_ARGUMENT",
        `${this.currency} has ${scale} decimals, too few for a step of ${step}.`,
      );
    }
    return create(this.amount.roundTo(step, mode).rescale(scale), this.currency);
  }

  /** The amount as it is paid in cash: CHF goes by 0.05. Most currencies go by their minor unit. */
  roundToCash(mode?: RoundingMode): Money<C, S> {
    const step = CASH_STEPS.get(this.currency) ?? Fixed.fromUnits(1, this.amount.scale);
    return create(this.amount.roundTo(step, mode).rescale(this.amount.scale), this.currency);
  }

  /** -1, 0 or 1 as this amount is below, equal to or above the other. */
  cmp<D extends string = C>(other: Matching<C, D>): -1 | 0 | 1 {
    return this.amount.cmp(amountOf(other, this));
  }

  /** `this = other`. As with every comparison, two currencies are `CURRENCY_MISMATCH`. */
  eq<D extends string = C>(other: Matching<C, D>): boolean {
    return this.cmp(other) === 0;
  }

  /** `this < other`. */
  lt<D extends string = C>(other: Matching<C, D>): boolean {
    return this.cmp(other) < 0;
  }

  /** `this ≤ other`. */
  lte<D extends string = C>(other: Matching<C, D>): boolean {
    return this.cmp(other) <= 0;
  }

  /** `this > other`. */
  gt<D extends string = C>(other: Matching<C, D>): boolean {
    return this.cmp(other) > 0;
  }

  /** `this ≥ other`. */
  gte<D extends string = C>(other: Matching<C, D>): boolean {
    return this.cmp(other) >= 0;
  }

  /** -1, 0 or 1. */
  sign(): -1 | 0 | 1 {
    return this.amount.sign();
  }

  /** Whether the amount is zero. */
  isZero(): boolean {
    return this.amount.isZero();
  }

  /** Whether the amount is above zero. */
  isPositive(): boolean {
    return this.amount.isPositive();
  }

  /** Whether the amount is below zero. */
  isNegative(): boolean {
    return this.amount.isNegative();
  }

  /** Whether this is an amount of `currency`. It narrows the type, as for a row's amount. */
  is<T extends AnyCurrency>(currency: T): this is MoneyIn<T> {
    const { code, scale } = resolve(currency);
    return this.currency === code && this.amount.scale === scale;
  }

  /** The amount as a locale writes it, with every decimal unless `options` name a rounding. */
  format(locale?: string | string[], options?: MoneyFormatOptions): string {
    return formatMoney(this.amount, this.currency, locale, options);
  }

  /** The digits and the code: `"19.99 USD"`. */
  toString(): string {
    return `${this.amount} ${this.currency}`;
  }

  /** `{ amount: "19.99", currency: "USD" }`, which `Money.from` reads. */
  toJSON(): { amount: string; currency: C } {
    return { amount: `${this.amount}`, currency: this.currency };
  }

  /** What core's `toPlain` puts in the place of this amount. `Money.from` reads it. */
  toPlain(): { amount: { $fixed: string; scale: S }; currency: C } {
    return {
      amount: toPlain(this.amount) as { $fixed: string; scale: S },
      currency: this.currency,
    };
  }
}

// So that `instanceof` also knows the values of a second copy of this package.
Object.defineProperty(Money, Symbol.hasInstance, { value: Money.isMoney });

Object.defineProperties(Money.prototype, {
  [BRAND]: { value: true },
  // Only text may be asked for, so that `a < b` and `a + b` cannot quietly compare or join it.
  [Symbol.toPrimitive]: {
    value(this: Money, hint: string): string {
      if (hint === "string") return this.toString();
      fail("LOSSY_SOURCE", "Operators do not work on Money. Use add, lt or toString.");
    },
  },
  [Symbol.for("nodejs.util.inspect.custom")]: {
    value(this: Money): string {
      return `Money(${this})`;
    },
  },
});

/**
 * An amount of a currency. A digit past the currency's minor unit takes a mode.
 *
 * ```ts
 * money("19.9900", "USD"); // Money<"USD">: 19.99 USD
 * money("100.5", "JPY", "halfEven"); // 100 JPY
 * ```
 */
export function money<C extends string>(
  amount: Operand,
  currency: C,
  mode?: RoundingMode,
): Money<C>;
export function money<T extends AnyCurrency>(
  amount: Operand,
  currency: T,
  mode?: RoundingMode,
): MoneyIn<T>;
export function money(amount: Operand, currency: AnyCurrency, mode?: RoundingMode): Money {
  const { code, scale } = resolve(currency);
  checkMode(mode);
  const exact = fixed(amount);
  const count = units.rescale(exact._units, exact.scale, scale, mode);
  return create(Fixed.fromUnits(count ?? tooFine(exact, { code, scale }), scale), code);
}

/** The two fields of an amount that came as data, with a tagged amount made a `Fixed` again. */
export function partsOf(value: unknown): { amount: Operand; currency: string } {
  const { amount, currency } = Object(value) as Record<string, unknown>;
  if (amount === undefined || typeof currency !== "string") {
    fail(
      "INVALID_ARGUMENT",
      'Money is an amount and a code: { amount: "19.99", currency: "USD" }.',
    );
  }
  return { amount: ("$fixed" in Object(amount) ? fromPlain(amount) : amount) as Operand, currency };
}

function create<C extends string, S extends number>(amount: Fixed, code: string): Money<C, S> {
  // @ts-expect-error: the constructor is closed to users, and this is the one way in.
  return new Money(amount, code);
}

function checked(value: unknown): Money {
  if (Money.isMoney(value)) return value;
  fail("INVALID_ARGUMENT", `Expected Money, not ${describe(value)}. Use money() or Money.from().`);
}

/** The amount of `value`, which has to be in the currency of `like`. */
function amountOf(value: unknown, like: Money<string, number>): Fixed {
  const { amount, currency } = checked(value);
  if (currency === like.currency && amount.scale === like.amount.scale) return amount;
  const why =
    currency === like.currency
      ? `come from two definitions of ${currency}, with different counts of decimals`
      : "are in different currencies";
  fail(
    "CURRENCY_MISMATCH",
    `${abridge(`${like}`)} and ${abridge(`${value}`)} ${why}. Convert one first.`,
  );
}

function listOf<T>(values: Iterable<T>): Iterable<T> {
  if (typeof values === "object" && Symbol.iterator in Object(values)) return values;
  fail("INVALID_ARGUMENT", `Expected a list of Money, not ${describe(values)}.`);
}

function tooFine(amount: Fixed, { code, scale }: Currency): never {
  fail(
    "SCALE_EXCEEDED",
    `${code} has ${scale || "no"} decimals, and cannot hold ${abridge(`${amount}`)}. ` +
      'Name a rounding mode after the currency, such as "halfEven".',
  );
}
