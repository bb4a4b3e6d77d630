import { Fixed, fixed } from "@pgfixed/core";
import type { Entry, Money, Store, Transfer } from "./store.ts";

/** Rounds once, to what the currency can pay: cents, or whole yen. */
function payable(exact: Fixed, currency: string, divisor: Fixed | number = 1): Money {
  return exact.div(divisor, currency === "JPY" ? 0 : 2, "halfEven").rescale(2);
}

/** An account is named as `bank:USD`. */
export function currencyOf(account: string): string {
  return account.slice(-3);
}

function move(amount: Money, from: string, to: string): Entry[] {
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

  /** Posts entries that add up to zero in each currency. */
  async post({ day, memo, entries }: Transfer): Promise<void> {
    for (const currency of new Set(entries.map((entry) => currencyOf(entry.account)))) {
      const own = entries.filter((entry) => currencyOf(entry.account) === currency);
      const net = Fixed.sum(own.map((entry) => entry.amount));
      if (!net.isZero()) throw new Error(`"${memo}" is out of balance by ${net} ${currency}.`);
    }
    // Locking accounts in one order keeps concurrent transfers from deadlocking.
    const ordered = entries.toSorted((a, b) => (a.account < b.account ? -1 : 1));
    await this.#store.post({ day, memo, entries: ordered });
  }

  async transfer(day: string, memo: string, amount: Money, from: string, to: string) {
    await this.post({ day, memo, entries: move(amount, from, to) });
  }

  /** Sells foreign money for euros at the day's rate, through the exchange accounts. */
  async convert(day: string, amount: Money, from: string, to: string): Promise<Money> {
    const currency = currencyOf(from);
    const rate = await this.#store.rate(day, currency);
    if (!rate) throw new Error(`There is no ${currency} rate for ${day}.`);
    const euros = payable(amount, "EUR", rate);
    await this.post({
      day,
      memo: `${amount} ${currency} at ${rate}`,
      entries: [...move(amount, from, `exchange:${currency}`), ...move(euros, "exchange:EUR", to)],
    });
    return euros;
  }

  /** Charges a fee on a euro amount, and shares it out so that no cent is made or lost. */
  async chargeFee(day: string, on: Money, from: string, shares: Record<string, number>) {
    const fee = payable(on.mul("0.0175"), "EUR");
    const parts = fee.allocate(Object.values(shares));
    const paid = Object.keys(shares).map((account, i) => ({ account, amount: parts[i] as Money }));
    const entries = [{ account: from, amount: fee.neg() }, ...paid];
    await this.post({ day, memo: `1.75% fee, split ${parts.join(" + ")}`, entries });
  }

  /** Adds a month's interest on the account's balance. */
  async payInterest(day: string, account: string, yearlyRate = fixed("0.0325")) {
    const currency = currencyOf(account);
    const balance = await this.#store.balance(account);
    const interest = payable(balance.mul(yearlyRate), currency, 12);
    await this.transfer(day, "Interest", interest, `interest:${currency}`, account);
  }
}
