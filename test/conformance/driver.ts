// What a library gives the conformance suite. The cases are in `cases.ts`, the tables in
// `schema.sql`. A driver says each thing the way the library's users would, and nothing more: it
// converts no value and catches no error. It leaves out a path that the library does not have.
import type { PGlite } from "@electric-sql/pglite";
import type { Fixed, RoundingMode } from "@pgfixed/core";
import type { Dialect } from "kysely";
import type pg from "pg";

/** A NUMERIC column of `entry`. */
export type Column =
  | "amount"
  | "rate"
  | "small"
  | "whole"
  | "wide"
  | "bare"
  | "hundreds"
  | "list"
  | "grid"
  | "domain"
  | "domains"
  | "strict";

export interface Target {
  readonly url: string;
  readonly schema: string;
  /** Whether to use the library as it comes, with no part of pgfixed. Values are then strings. */
  readonly stock: boolean;
  /** A plain pool of 16 on `url`. The suite closes it, and checks that no client leaks. */
  pool(config?: pg.PoolConfig): pg.Pool;
  /** For Kysely, a dialect to use in place of pg's. */
  readonly dialect?: Dialect;
}

export interface Driver {
  readonly name: string;
  /** Columns that the library cannot declare at all. */
  readonly lacks?: readonly Column[];
  open(target: Target): Session | Promise<Session>;
  /** The same with pgfixed on, over a PGlite that the suite closes. Its tables are in `public`. */
  onPglite?(client: PGlite): Session | Promise<Session>;
}

/** Gives `column` of entry 1, which belongs to account 1 and has note 1. */
type Read = (column: Column) => Promise<unknown>;

/** Puts `value` in `column`, of entry 1 or of new entries from id 2 up in account 1. */
type Write = (column: Column, value: unknown) => Promise<unknown>;

/** Sets `amount` of entry 1, in one statement, from what is stored. */
type Compute = (operand: unknown) => Promise<unknown>;

export interface Rounded {
  readonly scale: number;
  readonly rounding: RoundingMode;
}

export interface Session {
  readonly reads: {
    readonly select: Read;
    /** From `update entry set quantity = 1 … returning`. */
    readonly returning: Read;
    /** Account → entries. For raw SQL, the documented way through JSON. */
    readonly toMany: Read;
    /** Note → entry. */
    readonly toOne: Read;
    /** Note → entry → account → entries. */
    readonly deep: Read;
    readonly stream?: Read;
    /** A hand-written `select`. */
    readonly raw?: Read;
  };
  readonly writes: {
    readonly insert: Write;
    /** Two rows: the first without the column, the second with the value. */
    readonly insertMany: Write;
    readonly update: Write;
    /** The value is only in the branch that updates entry 1. */
    readonly upsert: Write;
    readonly transaction: Write;
    readonly merge?: Write;
    /** An update inside a `with` clause. */
    readonly cte?: Write;
    /** A named or prepared statement, or one with placeholders. */
    readonly prepared?: Write;
    /** An entry created through its account. */
    readonly nested?: Write;
    /** A hand-written `update`, in the way that the adapter's page says to check one. */
    readonly raw: Write;
  };
  readonly computed: {
    /** `amount + operand`. */
    readonly add: Compute;
    /** `amount * operand`. */
    readonly multiply: Compute;
    /** `amount / operand`. */
    readonly divide: Compute;
    /** `amount * operand` in a way that works whenever the result fits: `exact()`, if need be. */
    readonly checkedMultiply: Compute;
    /** `insert into entry (id, account_id, amount) select 2, 1, <column> from entry`. */
    readonly insertSelect?: (column: "rate" | "small") => Promise<unknown>;
  };
  /** The ids of the entries whose `amount` is above `operand`, in order. */
  idsAbove(operand: unknown): Promise<number[]>;

  // The suite uses the rest only with pgfixed on.

  /** Each helper over `entry.amount`. The second operand, where there is one, is `quantity`. */
  readonly helpers: {
    sum(): Promise<unknown>;
    min(): Promise<unknown>;
    max(): Promise<unknown>;
    total(): Promise<unknown>;
    sumProduct(): Promise<unknown>;
    avg(options: Rounded): Promise<unknown>;
    weightedAvg(options: Rounded): Promise<unknown>;
    /** One value for each entry, by id. */
    divide(options: Rounded): Promise<unknown[]>;
    round(options: Rounded): Promise<unknown[]>;
    /** `total` of the positive amounts (a filter) over a window ordered by id. */
    runningCredits(): Promise<unknown[]>;
    /** `sum` for each account whose sum is above `floor` (`having`), by account id. */
    sumsAbove(floor: Fixed): Promise<unknown[]>;
  };
  /** In one transaction: sets entry 1's `amount` to `first`, ignoring an error, then to `second`. */
  recover(first: unknown, second: unknown): Promise<unknown>;
  /**
   * In one transaction, for each leg in order: `balance = balance + amount` on the account, then an
   * entry with that id and amount.
   */
  transfer(legs: readonly { id: number; account: number; amount: Fixed }[]): Promise<unknown>;
  /**
   * As `transfer`, but every statement and the `commit` are queued before any is awaited. It rejects
   * with the first error.
   */
  hastyTransfer?: Session["transfer"];
  /** Closes whatever did not come from `target.pool`. */
  close?(): Promise<unknown>;
}
