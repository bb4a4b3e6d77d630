// Five entries, and what each helper has to give for them, worked out on paper.
import { fixed } from "@pgfixed/core";
import type { TestDatabase } from "@pgfixed/test-postgres/vitest";
import type { Session } from "./driver.ts";

export async function insertLedger(db: TestDatabase): Promise<void> {
  await db.query(`
    delete from note; delete from entry; delete from account;
    insert into account values (1, 0), (2, 0), (3, 0);
    insert into entry (id, account_id, amount, quantity) values
      (1, 1, -0.25, 2), (2, 1, 1.10, 4), (3, 2, 2.20, 3),
      (4, 3, 12345678901234567.85, 1), (5, 3, null, 7)`);
}

export async function helperAnswers({ helpers }: Session): Promise<unknown> {
  return {
    sum: await helpers.sum(),
    total: await helpers.total(),
    min: await helpers.min(),
    max: await helpers.max(),
    sumProduct: await helpers.sumProduct(),
    avgHalfEven: await helpers.avg({ scale: 2, rounding: "halfEven" }),
    avgHalfExpand: await helpers.avg({ scale: 2, rounding: "halfExpand" }),
    weightedAvg: await helpers.weightedAvg({ scale: 4, rounding: "floor" }),
    divide: await helpers.divide({ scale: 2, rounding: "halfOdd" }),
    round: await helpers.round({ scale: 1, rounding: "halfEven" }),
    runningCredits: await helpers.runningCredits(),
    sumsAbove: await helpers.sumsAbove(fixed("0.855")),
  };
}

const all = (...values: (string | null)[]) => values.map((text) => text && fixed(text));

export const LEDGER_ANSWERS = {
  sum: fixed("12345678901234570.90"),
  total: fixed("12345678901234570.90"),
  min: fixed("-0.25"),
  max: fixed("12345678901234567.85"),
  sumProduct: fixed("12345678901234578.35"),
  // The mean is 3086419725308642.725: a tie.
  avgHalfEven: fixed("3086419725308642.72"),
  avgHalfExpand: fixed("3086419725308642.73"),
  weightedAvg: fixed("1234567890123457.8350"),
  divide: all("-0.13", "0.27", "0.73", "12345678901234567.85", null),
  round: all("-0.2", "1.1", "2.2", "12345678901234567.8", null),
  runningCredits: all("0.00", "1.10", "3.30", "12345678901234571.15", "12345678901234571.15"),
  sumsAbove: all("2.20", "12345678901234567.85"),
};
