import { Fixed } from "@pgfixed/core";
import { money } from "@pgfixed/money";
import type { Run } from "./checks.ts";
import type { Books } from "./scenario.ts";

const STATEMENT_LINES = 10;

type Cell = string | Fixed | null;

/** Lays rows out in columns, with text to the left and amounts to the right. */
function table(title: string, rows: Cell[][]): string {
  const isAmount = (i: number): boolean => rows.some((row) => Fixed.isFixed(row[i]));
  const texts = rows.map((row) =>
    row.map((cell) => (Fixed.isFixed(cell) ? cell.format("en") : (cell ?? "none"))),
  );
  const width = (i: number): number => Math.max(...texts.map((row) => row[i]?.length ?? 0));
  const lines = texts.map((row) =>
    row.map((text, i) => (isAmount(i) ? text.padStart(width(i)) : text.padEnd(width(i)))),
  );
  return `${title}\n${lines.map((line) => `  ${line.join("  ")}`.trimEnd()).join("\n")}\n`;
}

function trialBalance({ trialBalance: lines }: Books): string {
  const rows = [...new Set(lines.map((line) => line.currency))].flatMap((currency) => {
    const own = lines.filter((line) => line.currency === currency);
    const totals = (["debits", "credits", "balance"] as const).map((figure) =>
      Fixed.sum(own.map((line) => line[figure])),
    );
    // The columns have two decimals, and yen have none.
    const row = (name: string, figures: Fixed[]) => [
      name,
      ...figures.map((figure) => money(figure, currency).amount),
    ];
    return [
      ...own.map((line) => row(line.name, [line.debits, line.credits, line.balance])),
      row(`= total ${currency}`, totals),
    ];
  });
  return table("Trial balance, summed in SQL", [
    ["Account", "Debits", "Credits", "Balance"],
    ...rows,
  ]);
}

function statement({ statement: lines }: Books): string {
  const shown = lines.slice(-STATEMENT_LINES);
  return table(
    `bank:EUR, with running balances from SQL (last ${shown.length} of ${lines.length})`,
    [
      ["Day", "Memo", "Amount", "Balance"],
      ...shown.map((line) => [line.day, line.memo, line.amount, line.balance]),
    ],
  );
}

function outcome(refusal: unknown): string {
  return refusal instanceof Error ? `refuses: ${refusal.message}` : "allows it";
}

/** The first run's books, and what each adapter made of the mistakes. */
export function report(runs: readonly Run[], days: number, plainlyStored: string): string {
  const { books } = runs[0] as Run;
  return [
    trialBalance(books),
    statement(books),
    table(
      `Average rates for a euro over ${days} days, from SQL`,
      Object.entries(books.averageRates),
    ),
    table("Writing 1.005 to a numeric(19,2) column", [
      ["plain Postgres", `stores ${plainlyStored}, and says nothing`],
      ...runs.map(({ adapter, refusals }) => [adapter, outcome(refusals.halfCent)]),
    ]),
    table(
      "Adding up the entries of all currencies",
      runs.map(({ adapter, refusals }) => [adapter, outcome(refusals.mixedTotal)]),
    ),
  ].join("\n");
}
