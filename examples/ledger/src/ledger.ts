import { type Fixed, fixed } from "@pgfixed/core";
import { Money, money } from "@pgfixed/money";
import type { Store } from "./store.ts";

/** One side of a transfer. A debit is positive and a credit negative. */
export interface Leg {
  readonly account: string;
  readonly amount: Money;
}

/** An account is named as `bank:USD`. */
export function currencyOf(account: string): string {
  return account.slice(-3);
}

function move(amount: Money, from: string, to: string): Leg[] {
  return [
    { account: from, amount: amount.neg() },
    { account: to, amount },
  ];
}

/** The rules of the books. Every rounding in the program is named here. */
export class Ledger {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Posts legs that add up to zero in each currency. */
  async post(day: string, memo: string, legs: readonly Leg[]): Promise<void> {
    const net = Money.totals(legs.map((leg) => leg.amount)).find((total) => !total.isZero());
    if (net) throw new Error(`"${memo}" is out of balance by ${net}.`);
    const entries = legs
      .map(({ account, amount: { amount, currency } }) => ({
        account,
        amount: amount.rescale(2),
        currency,
      }))
      // Locking accounts in one order keeps concurrent transfers from deadlocking.
      .sort((a, b) => (a.account < b.account ? -1 : 1));
    await this.#store.post({ day, memo, entries });
  }

  async balance(account: string): Promise<Money> {
    const { balance, currency } = await this.#store.account(account);
    return money(balance, currency);
  }

  async transfer(day: string, memo: string, amount: Money, from: string, to: string) {
    await this.post(day, memo, move(amount, from, to));
  }

  /** Changes money into the currency of the account `to`, through the exchange accounts. */
  async convert(day: string, sold: Money, from: string, to: string): Promise<Money> {
    const currency = currencyOf(to);
    // Each rate is the price of a euro, so any two make a cross rate with no rounding in between.
    const rate = {
      from: await this.#perEuro(day, sold.currency),
      to: await this.#perEuro(day, currency),
    };
    const bought = sold.convert(currency, rate, "halfEven");
    await this.post(day, `${sold} to ${currency} at ${rate.from} : ${rate.to}`, [
      ...move(sold, from, `exchange:${sold.currency}`),
      ...move(bought, `exchange:${currency}`, to),
    ]);
    return bought;
  }

  /** Charges a fee on an amount, and shares it out so that no cent is made or lost. */
  async chargeFee(day: string, on: Money, from: string, shares: Record<string, number>) {
    const fee = on.mul("0.0175", "halfEven");
    const parts = fee.allocate(Object.values(shares));
    const paid = Object.keys(shares).map((account, i) => ({ account, amount: parts[i] as Money }));
    const memo = `1.75% fee, split ${parts.map((part) => part.amount).join(" + ")}`;
    await this.post(day, memo, [{ account: from, amount: fee.neg() }, ...paid]);
  }

  /** Adds a month's interest on the account's balance. */
  async payInterest(day: string, account: string, yearlyRate = fixed("0.0325")) {
    const { amount, currency } = await this.balance(account);
    const interest = money(amount.mul(yearlyRate).div(12, amount.scale, "halfEven"), currency);
    await this.transfer(day, "Interest", interest, `interest:${currency}`, account);
  }

  async #perEuro(day: string, currency: string): Promise<Fixed> {
    const rate = currency === "EUR" ? fixed(1) : await this.#store.rate(day, currency);
    if (!rate) throw new Error(`There is no ${currency} rate for ${day}.`);
    return rate;
  }
}
