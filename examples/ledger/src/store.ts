import type { Fixed } from "@pgfixed/core";
import type pg from "pg";

export type Money = Fixed<2>;

export interface Account {
  readonly name: string;
  readonly currency: string;
}

export interface Entry {
  readonly account: string;
  /** A debit is positive and a credit negative. */
  readonly amount: Money;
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
  readonly debits: Money;
  readonly credits: Money;
  /** The account's own running figure, which has to equal debits plus credits. */
  readonly balance: Money;
}

export interface StatementLine {
  readonly day: string;
  readonly memo: string;
  readonly amount: Money;
  readonly balance: Money;
}

/** What the ledger needs from a database. Each file in `stores/` is this in one library. */
export interface Store {
  addAccounts(accounts: readonly Account[]): Promise<void>;
  addRates(rates: readonly Rate[]): Promise<void>;
  /** Stores a transfer and moves its accounts' balances, all or nothing. */
  post(transfer: Transfer): Promise<void>;
  balance(account: string): Promise<Money>;
  rate(day: string, currency: string): Promise<Fixed<6> | undefined>;
  averageRate(currency: string): Promise<Fixed<6> | null>;
  trialBalance(): Promise<TrialBalanceLine[]>;
  statement(account: string): Promise<StatementLine[]>;
}

export type OpenStore = (pool: pg.Pool, schema: string) => Store;
