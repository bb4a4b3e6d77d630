import { type Fixed, fixed } from "@pgfixed/core";
import { money } from "@pgfixed/money";
import { currencyOf, Ledger } from "./ledger.ts";
import type { Rate, StatementLine, Store, TrialBalanceLine } from "./store.ts";

/** What a foreign sale brings in. The three currencies take turns, a day each. */
const PRICES = {
  USD: money("1249.99", "USD"),
  GBP: money("987.65", "GBP"),
  JPY: money(184300, "JPY"),
};
export const CURRENCIES = Object.keys(PRICES) as (keyof typeof PRICES)[];

const FEE_SHARES = { "fees-acquirer:EUR": 3, "fees-network:EUR": 3, "fees-platform:EUR": 1 };

const ACCOUNTS = [
  ...["bank:EUR", "capital:EUR", "exchange:EUR", "interest:EUR"],
  ...Object.keys(FEE_SHARES),
  ...CURRENCIES.flatMap((code) => [`bank:${code}`, `exchange:${code}`, `sales:${code}`]),
];

export interface Books {
  readonly trialBalance: TrialBalanceLine[];
  /** The total of each currency's entries, which has to be zero. */
  readonly nets: Fixed[];
  readonly statement: StatementLine[];
  readonly averageRates: Record<string, Fixed<6> | null>;
}

/** A business sells abroad, changes the takings into euros, pays fees and earns interest. */
export async function runScenario(store: Store, rates: readonly Rate[]): Promise<Books> {
  const ledger = new Ledger(store);
  await store.addAccounts(ACCOUNTS.map((name) => ({ name, currency: currencyOf(name) })));
  // The ECB's whole history is more than one statement can take as parameters.
  for (let i = 0; i < rates.length; i += 1000) await store.addRates(rates.slice(i, i + 1000));

  const days = [...new Set(rates.map((rate) => rate.day))].sort();
  for (const [n, day] of days.entries()) {
    if (n === 0) {
      await ledger.transfer(day, "Capital", money(25000, "EUR"), "capital:EUR", "bank:EUR");
    }

    const currency = CURRENCIES[n % CURRENCIES.length] as keyof typeof PRICES;
    const bank = `bank:${currency}`;
    await ledger.transfer(day, "Sale", PRICES[currency], `sales:${currency}`, bank);
    // On a day with no rate, the money waits for that currency's next turn.
    if (await store.rate(day, currency)) {
      const euros = await ledger.convert(day, await ledger.balance(bank), bank, "bank:EUR");
      await ledger.chargeFee(day, euros, "bank:EUR", FEE_SHARES);
    }

    const next = days[n + 1];
    if (next && next.slice(0, 7) !== day.slice(0, 7)) {
      await ledger.payInterest(day, "bank:EUR");
    }
  }

  // On the last day that has the rates, it buys dollars, and with those dollars yen.
  const has = (day: string, code: string) =>
    rates.some((r) => r.day === day && r.currency === code);
  const last = days.findLast((day) => has(day, "USD") && has(day, "JPY"));
  if (last) {
    const dollars = await ledger.convert(last, money(500, "EUR"), "bank:EUR", "bank:USD");
    await ledger.convert(last, dollars, "bank:USD", "bank:JPY");
  }

  const nets: Fixed[] = [];
  for (const currency of ["EUR", ...CURRENCIES]) nets.push(await store.net(currency));
  const averageRates: Books["averageRates"] = {};
  for (const currency of CURRENCIES) averageRates[currency] = await store.averageRate(currency);
  return {
    trialBalance: (await store.trialBalance()).sort((a, b) =>
      a.currency + a.name < b.currency + b.name ? -1 : 1,
    ),
    nets,
    statement: await store.statement("bank:EUR"),
    averageRates,
  };
}

/** What each mistake threw, or `undefined` if it went through. */
export type Refusals = Record<"halfCent" | "halfYen" | "mixedTotal", unknown>;

/** Goes around `Money`, straight to the store, and makes three mistakes that it has to refuse. */
export async function tryMistakes(store: Store): Promise<Refusals> {
  const post = (amount: Fixed<2>, currency: string) =>
    store.post({
      day: "2026-01-01",
      memo: "A mistake",
      entries: [
        { account: `bank:${currency}`, amount, currency },
        { account: `exchange:${currency}`, amount: amount.neg(), currency },
      ],
    });
  const refusal = (work: Promise<unknown>) =>
    work.then(
      () => undefined,
      (error: unknown) => error,
    );
  return {
    // @ts-expect-error: the compiler refuses a Fixed<3> first. This shows the check at run time.
    halfCent: await refusal(post(fixed("1.005"), "EUR")),
    halfYen: await refusal(post(fixed("100.50"), "JPY")),
    mixedTotal: await refusal(store.net()),
  };
}
