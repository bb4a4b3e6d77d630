"use client";

import { Fixed, fixed, fromPlain, type Plain } from "@pgfixed/core";
import type { invoiceLine } from "../db/schema";

type Line = typeof invoiceLine.$inferSelect;

const dollars = (amount: Fixed) => amount.format("en", { style: "currency", currency: "USD" });

/** In the browser the amounts are `Fixed<2>` again, so the total is exact there too. */
export function LineTable(props: { lines: Plain<Line[]> }) {
  const lines = fromPlain(props.lines);
  const total = Fixed.sum([fixed("0.00"), ...lines.map((line) => line.amount)]);
  return (
    <table>
      <tbody>
        {lines.map((line) => (
          <tr key={line.id}>
            <td>{line.description}</td>
            <td>{dollars(line.amount)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <th>{dollars(total)}</th>
        </tr>
      </tfoot>
    </table>
  );
}
