import { describe, expect, test } from "vitest";
import { failure, read } from "./files.ts";

describe("a totals row", () => {
  const body = "day,memo,amount\n2025-01-01,a,1.50\n2025-01-02,b,2.25\n";

  test.each([
    "Total,,3.75",
    ",Grand total:,9.99",
    ",,3.75",
    ",Összesen,3.75",
    "2025-01-31,Total for January,3.75",
    "Summe,3.75",
    ",Closing balance,103.75",
    "2025-01-31,Closing balance,3.75",
    "Total (2 payments),EUR,3.76",
    "Kontostand,31.01.2025,103.75",
    "End of statement,,",
    "Printed on 1 February 2025",
    "2025-01-03,Opening balance,40.00",
    ",Total Energies,40.00",
  ])("is pointed out: %j", async (row) => {
    const { problems } = await failure(read(`${body}${row}\n,,\n`));
    expect(problems).toMatchObject([{ line: 4, cause: expect.stringContaining("--totals-row") }]);
  });

  test("is left out or loaded on request", async () => {
    const content = `${body},Total,3.75\n`;
    expect(await read(content, undefined, { totalsRow: "skip" })).toHaveLength(2);
    expect(await read(content, undefined, { totalsRow: "keep" })).toHaveLength(3);
  });

  test.each([
    "2025-01-03,c,3.75",
    "2025-01-03,,3.75",
    "2025-01-03,Total,40.00",
    "2025-01-03,Balance transfer,40.00",
    "2025-01-03,Balance Yoga,-40.00",
  ])("is not seen in the payment %j", async (row) => {
    expect(await read(`${body}${row}\n`)).toHaveLength(3);
  });
});

describe("each row that is no payment is found", () => {
  const payments = "2025-01-01,a,1.50\n2025-01-02,b,-2.25\n";

  test.each([
    [
      "in a summary",
      `${payments},Total debits,-2.25\n,Total credits,1.50\nNet,,-0.75\n`,
      [4, 5, 6],
    ],
    ["at the top", `,Opening balance,100.00\n${payments}`, [2]],
    ["above a remark", `${payments},,-0.75\nPrinted by the bank,,\n`, [4, 5]],
    ["above a remark, where it does not add up", `${payments}Total,,3.75\nPage 1 of 1\n`, [4, 5]],
    [
      "among a spreadsheet's subtotals",
      "2025-01-01,a,1.50\n,a Total,1.50\n2025-01-02,b,-2.25\n,b Total,-2.25\n,Grand Total,-0.75\n",
      [3, 5, 6],
    ],
  ])("%s", async (_, rows, lines) => {
    const content = `day,memo,amount\n${rows}`;
    expect((await failure(read(content))).problems.map(({ line }) => line)).toEqual(lines);
    expect(await read(content, undefined, { totalsRow: "skip" })).toEqual([
      { amount: "1.50" },
      { amount: "-2.25" },
    ]);
  });
});

test.each([
  ["numbered rows", "id,memo,amount\n1,a,1\n2,b,2\n3,,3\n4,Total,9\n"],
  ["rows with no date", "payee,amount\n7-Eleven,1\nTotal,9\nTotal Energies,2\nShell,3\n"],
  [
    "shops",
    "day,memo,amount\n2025-01-01,Old Navy,1\n2025-01-02,New Balance,9\n2025-01-03,Total,7\n2025-01-04,d,9\n",
  ],
])("%s are all payments", async (_, content) => {
  expect(await read(content, undefined, { totalsRow: "skip" })).toHaveLength(4);
});

test("a last row that is cut short is not skipped as a remark", async () => {
  const content = "day,amount\n01-Mar-25,1.50\n02-Mar";
  const { message } = await failure(read(content, undefined, { totalsRow: "skip" }));
  expect(message).toMatch(/line 3.*1 cell where 2/);
});
