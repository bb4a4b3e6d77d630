export const times = (ratio) => `${ratio.toFixed(2)}×`;

export const verdict = (met) => (met ? "met" : "MISSED");

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints rows in columns: the first to the left, the others to the right. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => `${row[i] ?? ""}`.length)));
  const pad = (cell, i) => (i ? `${cell}`.padStart(widths[i]) : `${cell}`.padEnd(widths[i]));
  console.log(`\n${title}\n${rows.map((row) => `  ${row.map(pad).join("  ")}`).join("\n")}`);
}
