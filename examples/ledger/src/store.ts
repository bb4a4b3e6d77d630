import type { Fixed } from "@pgfixed/core";
import type pg from "pg";

/** An amount as its column holds it. With the currency beside it, the ledger makes it `Money`. */
type Amount = Fixed<2>;

export interface Account {
  readonly name: string;
  readonly currency: string;
}

export interface Entry {
  readonly account: string;
  /** A debit is positive and a credit negative. */
  readonly amount: Amount;
  readonly currency: string;
}

export interface Transfer {
  /** As `2026-01-31`. */
  readonly day: string;
  readonly memo: string;
  readonly entries: readonly Entry[];
}

export interface Rate {
  readonly day: string;
  readonly currency: string;
  readonly perEuro: Fixed<6>;
}

export interface TrialBalanceLine extends Account {
  readonly debits: Amount;
  readonly credits: Amount;
  /** The account's own running figure, which has to equal debits plus credits. */
  readonly balance: Amount;
}

export interface StatementLine {
  readonly day: string;
  readonly memo: string;
  readonly amount: Amount;
  readonly balance: Amount;
}

/** What the ledger needs from a database. Each file in `stores/` is this in one library. */
export interface Store {
  addAccounts(accounts: readonly Account[]): Promise<void>;
  addRates(rates: readonly Rate[]): Promise<void>;
  /** Stores a transfer and moves its accounts' balances, all or nothing. */
  post(transfer: Transfer): Promise<void>;
  account(name: string): Promise<Account & { readonly balance: Amount }>;
  /** The total of one currency's entries. With no currency it mixes them, and has to fail. */
  net(currency?: string): Promise<Amount>;
  rate(day: string, currency: string): Promise<Fixed<6> | undefined>;
  averageRate(currency: string): Promise<Fixed<6> | null>;
  trialBalance(): Promise<TrialBalanceLine[]>;
  statement(account: string): Promise<StatementLine[]>;
}

export type OpenStore = (pool: pg.Pool, schema: string) => Store;
