import { type Fixed, fixed } from "@pgfixed/core";
import { currencyOf, Ledger } from "./ledger.ts";
import type { Rate, StatementLine, Store, TrialBalanceLine } from "./store.ts";

/** What a foreign sale brings in. The three currencies take turns, a day each. */
const PRICES = { USD: fixed("1249.99"), GBP: fixed("987.65"), JPY: fixed("184300.00") };
export const CURRENCIES = Object.keys(PRICES) as (keyof typeof PRICES)[];

const FEE_SHARES = { "fees-acquirer:EUR": 3, "fees-network:EUR": 3, "fees-platform:EUR": 1 };

const ACCOUNTS = [
  ...["bank:EUR", "capital:EUR", "exchange:EUR", "interest:EUR"],
  ...Object.keys(FEE_SHARES),
  ...CURRENCIES.flatMap((code) => [`bank:${code}`, `exchange:${code}`, `sales:${code}`]),
];

export interface Books {
  readonly trialBalance: TrialBalanceLine[];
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
      await ledger.transfer(day, "Capital", fixed("25000.00"), "capital:EUR", "bank:EUR");
    }

    const currency = CURRENCIES[n % CURRENCIES.length] as keyof typeof PRICES;
    const bank = `bank:${currency}`;
    await ledger.transfer(day, "Sale", PRICES[currency], `sales:${currency}`, bank);
    // On a day with no rate, the money waits for that currency's next turn.
    if (await store.rate(day, currency)) {
      const euros = await ledger.convert(day, await store.balance(bank), bank, "bank:EUR");
      await ledger.chargeFee(day, euros, "bank:EUR", FEE_SHARES);
    }

    const next = days[n + 1];
    if (next && next.slice(0, 7) !== day.slice(0, 7)) {
      await ledger.payInterest(day, "bank:EUR");
    }
  }

  const averageRates: Books["averageRates"] = {};
  for (const currency of CURRENCIES) averageRates[currency] = await store.averageRate(currency);
  return {
    trialBalance: (await store.trialBalance()).sort((a, b) =>
      a.currency + a.name < b.currency + b.name ? -1 : 1,
    ),
    statement: await store.statement("bank:EUR"),
    averageRates,
  };
}

/** Tries to post 1.005, and gives the store's refusal, or `undefined` if there was none. */
export async function postHalfCent(store: Store): Promise<unknown> {
  const entries = [
    { account: "bank:EUR", amount: fixed("1.005") },
    { account: "capital:EUR", amount: fixed("-1.005") },
  ];
  try {
    // @ts-expect-error: the compiler refuses a Fixed<3> first. This shows the check at run time.
    await store.post({ day: "2026-01-01", memo: "Half a cent", entries });
    return undefined;
  } catch (error) {
    return error;
  }
}
