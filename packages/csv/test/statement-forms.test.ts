import { numeric } from "@pgfixed/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "./files.ts";

const COLUMNS = { booked: "date", payee: "text", amount: numeric(19, 2) };
const PAYEES = [
  "Quill Cafe",
  "Larch, Ltd",
  "Total",
  "Old Navy",
  "Unit 12",
  "Balance transfer",
  "Rent",
];

const payments = fc
  .array(
    fc.record({
      payee: fc.constantFrom(...PAYEES),
      // Odd multiples of 7 beside an opening balance that is none, so that no sum comes by chance.
      cents: fc.integer({ min: -40_000, max: 30_000 }).map((n) => n * 14 + 7),
      memo: fc.constantFrom("", "", "lunch", "A17"),
      pick: fc.nat(99),
    }),
    { minLength: 2, maxLength: 8 },
  )
  .filter((rows) => {
    const sums = rows.flatMap((_, from) => rows.map((_, to) => total(rows.slice(from, to))));
    return (
      rows.every(({ cents }, at) => {
        const others = rows.filter((_, other) => other !== at).map((row) => Math.abs(row.cents));
        return !others.includes(Math.abs(cents)) && sums.filter((sum) => sum === cents).length <= 1;
      }) && total(rows.slice(0, -1)) !== 2 * rows[0].cents - rows.at(-1).cents
    );
  });

const sometimes = (arbitrary, one = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: one }, { arbitrary, weight: 1 });
const now = (one) => sometimes(fc.constant(true), one);
const forms = fc.record({
  separator: fc.constantFrom(",", ",", ";", "\t"),
  decimalComma: fc.boolean(),
  dates: fc.constantFrom("iso", "dots", "as of"),
  header: fc.constantFrom("yes", "yes", "repeated", "none"),
  title: now(),
  balances: sometimes(
    fc.record({
      words: fc.constantFrom(
        ["Previous balance", "Closing balance"],
        ["Alter Kontostand", "Neuer Kontostand"],
        ["Alku", "Loppu"],
        ["Alku", "Closing balance"],
        ["Opening balance", "Loppu"],
      ),
      place: fc.constantFrom("dated", "undated", "short", "for the date"),
      zero: sometimes(fc.constantFrom("opening", "closing")),
    }),
    1,
  ),
  total: now(),
  remarks: now(),
  continuations: now(),
  dropsLastCells: now(),
  trailingSeparator: now(),
  strayNote: now(),
  gapAfterQuote: now(),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  unended: now(),
  skip: fc.constantFrom(true, true, true, false),
  // These spoil the file, so it has to be refused if they touch a row.
  harm: sometimes(fc.constantFrom("unquoted", "side", "first table"), 3),
});

function total(rows) {
  return rows.reduce((sum, { cents }) => sum + cents, 0);
}

function plain(cents) {
  const digits = `${Math.abs(cents)}`.padStart(3, "0");
  return `${cents < 0 ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

function write(rows, form) {
  const money = (cents) => {
    const text = plain(cents).replace(/\B(?=(\d{3})+\.)/g, ",");
    return form.decimalComma ? text.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : text;
  };
  const day = (number) =>
    ({
      iso: `2025-03-${number}`,
      dots: `${number}.03.2025`,
      "as of": `03/${number}/2025${number % 2 ? "" : " as of 03/01/2025"}`,
    })[form.dates];
  const line = (cells, bare = false) => {
    const quoted = (cell) => `"${cell}"${form.gapAfterQuote ? " " : ""}`;
    return cells
      .map((cell) => (cell.includes(form.separator) && !bare ? quoted(cell) : cell))
      .join(form.separator);
  };
  const row = (cells, bare) => {
    while (form.dropsLastCells && cells.at(-1) === "") cells.pop();
    return line(form.trailingSeparator ? [...cells, ""] : cells, bare);
  };
  const balance = (label, number, cents) =>
    ({
      dated: row([day(number), label, money(cents), ""]),
      undated: row(["", label, money(cents), ""]),
      short: line([label, money(cents)]),
      "for the date": row([label, "", money(cents), ""]),
    })[form.balances.place];

  const unnamed = form.strayNote || form.harm === "side" ? [""] : [];
  const header = line(["booked", "payee", "amount", "memo", ...unnamed]);
  // A negative opening in unknown words is the first payment of a new card, for all that a file shows.
  const emptied = total(rows) < 0 ? -total(rows) : undefined;
  const opening = { opening: 0, closing: emptied }[form.balances?.zero] ?? 3_000_011;
  const body = rows.flatMap(({ payee, cents, memo, pick }, at) => {
    const side = form.harm === "side" && pick < 50;
    const last = side ? (cents < 0 ? "DR" : "CR") : form.strayNote && pick % 3 === 0 ? "check" : "";
    const cells = [day(14 + at), payee, money(side ? Math.abs(cents) : cents), memo];
    return [
      at === 1 && form.header === "repeated" && header,
      row([...cells, ...unnamed.map(() => last)], form.harm === "unquoted" && pick < 50),
      form.continuations && pick % 2 === 0 && line(["", "at the till"]),
    ];
  });
  const lines = [
    form.title && "Statement for March",
    form.harm === "first table" &&
      form.header !== "none" &&
      `${line(["booked", "details", "amount"])}\n${line([day(13), "a", money(1234)])}`,
    form.header !== "none" && header,
    form.remarks && "Holds are not listed here",
    form.balances && balance(form.balances.words[0], 13, opening),
    ...body,
    form.total && line(["Total", money(total(rows))]),
    form.balances && balance(form.balances.words[1], 31, opening + total(rows)),
    form.remarks && "Page 1 of 1",
  ];
  return lines.filter(Boolean).join(form.lineEnd) + (form.unended ? "" : form.lineEnd);
}

test("a statement in any mix of forms gives the clean rows or a refusal", async () => {
  const sound = { tried: 0, read: 0 };
  await fc.assert(
    fc.asyncProperty(payments, forms, async (rows, form) => {
      const content = write(rows, form);
      const options = {
        totalsRow: form.skip ? "skip" : undefined,
        ...(form.header === "none" && {
          header: false,
          map: { 1: "booked", 2: "payee", 3: "amount" },
        }),
      };
      const found = await read(content, COLUMNS, options).catch((error) => {
        expect(error.name, `${error.stack}\n${content}`).toBe("FixedError");
      });
      if (form.skip && !form.harm) {
        sound.tried++;
        if (found) sound.read++;
      }
      if (!found) return;
      const clean = rows.map(({ payee, cents }, at) => ({
        booked: `2025-03-${14 + at}`,
        payee,
        amount: plain(cents),
      }));
      expect(found, content).toEqual(clean);
      expect(form.harm === "first table" && form.header !== "none", content).toBe(false);
    }),
    { numRuns: Number(process.env.PGFIXED_CASES ?? 600) },
  );
  // Refusing everything would pass too. What is refused is an opening balance in unknown words.
  expect(sound.read / sound.tried).toBeGreaterThan(0.9);
});
