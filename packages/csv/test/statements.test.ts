import fs from "node:fs";
import { parseArgs } from "node:util";
import { importCsv } from "@pgfixed/csv";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { failure } from "./files.ts";

const db = await testDatabase();
const pool = new pg.Pool({ connectionString: db.url, max: 1 });
afterAll(() => pool.end());
await db.query("create table entry (booked date, payee text, amount numeric(19,2))");
beforeEach(() => db.query("delete from entry"));

/** The options that some flags of the command stand for. */
function optionsOf(args) {
  const text = { type: "string" };
  const many = { ...text, multiple: true };
  const options = { map: many, null: many, "no-header": { type: "boolean" } };
  const { values } = parseArgs({
    args,
    options: {
      ...options,
      ...Object.fromEntries(
        ["totals-row", "skip-lines", "encoding", "locale", "rounding", "date-format"].map(
          (flag) => [flag, text],
        ),
      ),
    },
  });
  const named = Object.entries(values).map(([flag, value]) => [
    flag.replace(/-(.)/, (_, letter) => letter.toUpperCase()),
    value,
  ]);
  const map = values.map && Object.fromEntries(values.map.map((pair) => pair.split(/=(?=\w+$)/)));
  return { ...Object.fromEntries(named), map, header: !values["no-header"], table: "entry" };
}

const load = (content, flags = "") =>
  importCsv(pool, Buffer.from(content), optionsOf(flags.split(" ").filter(Boolean)));
const stored = async () =>
  (await db.query("select count(*)::int as rows, sum(amount)::text from entry"))[0];
const file = (name) => fs.readFileSync(new URL(`statements/${name}`, import.meta.url));

test.each(JSON.parse(file("cases.json")))(
  "$file",
  async ({ args, rows, sum, message, ...rest }) => {
    const result = importCsv(pool, file(rest.file), optionsOf(args));
    if (sum === null) expect((await failure(result)).message).toContain(message ?? "--");
    else expect(`${(await result).totals.amount}`).toBe(sum);
    expect(await stored()).toEqual({ rows, sum });
  },
);

const HEADER = "booked,payee,amount\n";
const CAFE = "2025-03-14,Quill Cafe,-4.50\n";
const TOOLS = "2025-03-17,Larch Tools,-20.00\n";
const BOTH = CAFE + TOOLS;
const MAP = "--map booked=booked --map payee=payee --map amount=amount";
const BY_POSITION = "--no-header --map 1=booked --map 2=payee --map 3=amount";
const RIGHT = { rows: 2, sum: "-24.50" };

describe("a row that is no payment is refused, and left out on request:", () => {
  test.each(
    Object.entries({
      "undated balances in unknown words": `,Alku,300.00\n${BOTH},Loppu,275.50\n`,
      "dated balances in unknown words": `2025-03-01,Alku,300.00\n${BOTH}2025-03-31,Loppu,275.50\n`,
      "round ones that share a word": `2025-03-01,Stand A,124.50\n${BOTH}2025-03-31,Stand Z,100.00\n`,
      "an overdraft": `2025-03-01,Start of period,-300.00\n${BOTH}2025-03-31,End of period,-324.50\n`,
      "a new account": `2025-03-01,Alku,0.00\n${BOTH}2025-03-31,Loppu,-24.50\n`,
      "a new account with a known opening": `2025-03-01,Opening balance,0.00\n${BOTH}2025-03-31,Loppu,-24.50\n`,
      "an emptied account": `2025-03-01,Alku,24.50\n${BOTH}2025-03-31,Loppu,0.00\n`,
      "two periods": `2025-03-01,Beginning,300.00\n${CAFE}2025-03-15,Ending,295.50\n2025-03-16,Beginning,295.50\n${TOOLS}2025-03-31,Ending,275.50\n`,
      "daily balances that all read alike": `2025-03-13,Tilanne,300.00\n${CAFE}2025-03-14,Tilanne,295.50\n${TOOLS}2025-03-17,Tilanne,275.50\n`,
      "newest first": `2025-03-31,Stand Z,275.50\n${TOOLS}${CAFE}2025-03-01,Stand A,300.00\n`,
      "a known opening and an unknown closing": `2025-03-01,Saldo anterior,300.00\n${BOTH}2025-03-31,Loppu,275.50\n`,
      "an opening with no noun": `2025-03-01,Opening position,300.00\n${BOTH}2025-03-31,Closing balance,275.50\n`,
      "daily balances": `,Alku,300.00\n${CAFE}2025-03-14,Tilanne,295.50\n${TOOLS}2025-03-17,Tilanne,275.50\n`,
      "daily balances with no opening": `${CAFE}2025-03-14,SALDO DO DIA,295.50\n${TOOLS}2025-03-17,SALDO DO DIA,275.50\n`,
      "a page break": `,Alku,300.00\n${CAFE},Siirto,295.50\nPage 2\n${HEADER},Siirto,295.50\n${TOOLS}`,
      "a lone closing balance in unknown words": `${BOTH},Loppu,275.50\n`,
      "a balance in the date's place": `${BOTH}Loppu,,275.50\n`,
      "a card's new balance": `${BOTH}2025-03-31,New Balance,275.50\n`,
      "a balance in Chinese": `2025-03-01,期初余额,10.00\n${BOTH}`,
      "balance b/f": `2025-03-01,BALANCE B/F,10.00\n${BOTH}`,
      "dated sums": `${BOTH}2025-03-31,Total debits,24.50\n2025-03-31,Total credits,0.00\n`,
      "short footers": `${BOTH}Total,-24.50\nNumber of transactions:,2\nOverdraft,500.00\nThank you\n`,
      "a dated footer": `${BOTH}2025-03-31,End of statement\n31/03/2025 10:00 printed by Ann\n`,
      "continuations with numbers": `${CAFE},REF 1234\n,123456\n${TOOLS}`,
      "a balance that is given twice": `${BOTH}2025-03-31,Balance,275.50\n2025-03-31,Available funds,275.50\n`,
      "a total on top": `,Total,-24.50\n${BOTH}`,
      "a long footer": `${BOTH}Terms apply, see page 2, or call us, thank you\n`,
      "a line of units": `,,EUR\n${BOTH}`,
      "a rule": `----,----,----\n${BOTH}=====\n`,
      "the header in capitals": `${CAFE}BOOKED,PAYEE,AMOUNT\n${TOOLS}`,
    }),
  )("%s", async (_, rows) => {
    expect((await failure(load(HEADER + rows))).message).toContain("--totals-row skip");
    const { notes, totals } = await load(HEADER + rows, "--totals-row skip");
    expect([await stored(), `${totals.amount}`]).toEqual([RIGHT, RIGHT.sum]);
    expect(notes.join()).toContain("Left out");
  });

  test("a closing balance that follows from a figure in the title", async () => {
    await load(`Alku,300.00\n\n${HEADER}${BOTH}2025-03-31,Loppu,275.50\n`, "--totals-row skip");
    expect(await stored()).toEqual(RIGHT);
  });

  test("balances that move by a debit and a credit column", async () => {
    await db.query("create table sides (day date, debit numeric(9,2), credit numeric(9,2))");
    const content =
      "day,text,debit,credit\n2025-03-01,Alku,,300.00\n2025-03-14,a,4.50,\n2025-03-15,b,,7.25\n" +
      "2025-03-31,Loppu,,302.75\n";
    const map = { day: "day", debit: "debit", credit: "credit" };
    const options = { table: "sides", map, totalsRow: "skip" };
    const { totals } = await importCsv(pool, Buffer.from(content), options);
    expect(`${totals.debit} ${totals.credit}`).toBe("4.50 7.25");
  });
});

describe("neither loaded nor skipped unasked is", () => {
  test.each(
    Object.entries({
      "an undated payment between others": [`${HEADER}${CAFE},Rent,100.00\n${TOOLS}`, /no date/],
      "an undated payment at the end": [`${HEADER}${BOTH},Rent,-100.00\n`, /no date/],
      "a pending payment": [`${HEADER}Pending,,4.50\n${BOTH}`, /--null/],
      "a day's later payments": [`${HEADER}${CAFE},a,1.00\n,b,7.00\n`, /no date/],
      "a payment that lost a cell": [`${HEADER}${CAFE}2025-03-15,-1.00\n`, /2 cells where 3/],
      "a payment with a line end in it": [`${HEADER}2025-03-15,a\nb,-1.00\n${CAFE}`, /2 cells/],
      "a first row that may be an opening balance": [
        `${HEADER}2025-03-01,Alku,300.00\n${BOTH},Closing balance,275.50\n`,
        /line 2.*opening balance/,
      ],
      "a dated figure that adds up in the middle": [
        `${HEADER}2025-03-01,Alku,300.00\n${BOTH}2025-03-20,Loppu,275.50\n${CAFE}`,
        /line 5.*as a balance would/,
      ],
      "round figures that add up": [
        `${HEADER}2025-03-01,Alku,1000\n2025-03-02,a,-200\n2025-03-03,b,-300\n2025-03-31,Loppu,500\n`,
        /line 5.*as a balance would/,
      ],
      "a split amount in the only row": [
        "booked,payee,amount,memo\n2025-03-14,a,-1,204.50\n",
        /one amount/,
      ],
      "one that fills a column of fees": [
        "booked,payee,amount,fee\n2025-03-14,a,1,204.50\n2025-03-15,b,4.50,0.10\n",
        /one amount/,
      ],
      "a DR in a note": [
        `booked,payee,amount,\n2025-03-14,a,-4.50,\n2025-03-15,b,1.00,DR (reversed)\n`,
        /may change/,
      ],
      "a second table": [`${HEADER}${BOTH}booked,payee,balance\n${CAFE}`, /another table/],
      "a first table of other names": [
        `Day,Who,Sum\n${CAFE}\n${HEADER}${TOOLS}`,
        /Line 2 looks like a payment/,
      ],
      "a first table with another separator": [
        `Tag;Wer;Betrag\n14.03.2025;a;-4,50\n${HEADER}${TOOLS}`,
        /Line 2 looks/,
      ],
      "rows above the header": [`${CAFE}${HEADER}${TOOLS}`, /Line 1 looks like a payment/],
      "a split amount": [`${HEADER}${CAFE}2025-03-15,a,1,204.50\n`, /4 cells where 3/],
      "one that fills a missing cell": [
        "booked,payee,amount,memo\n2025-03-14,a,4.50,x\n2025-03-15,b,1,204.50\n",
        /one amount, "1,204.50"/,
      ],
      "one with a decimal comma among short rows": [
        `booked,payee,amount,memo\n2025-03-15,b,4,50\n2025-03-14,a,7\n`,
        /one amount, "4,50"/,
      ],
      "one with a decimal comma among quoted ones": [
        `booked,payee,amount,memo\n2025-03-14,a,"4,50",x\n2025-03-15,b,-0,21\n`,
        /one amount, "-0,21"/,
      ],
      "one that fills an unnamed cell": [
        "booked,payee,amount,,\n2025-03-14,a,4.50,,\n2025-03-15,b,1,204.50,\n",
        /line 3/,
      ],
      "a payee with a comma and a number": [
        "booked,payee,amount,memo,\n2025-03-14,a,4.50,x,\n2025-03-15,Unit,12,-1.00,note\n",
        /line 3/,
      ],
      "a file that is cut short in an amount": [
        `booked,payee,amount,memo\n2025-03-14,a,4.50,x\n2025-03-15,b,12`,
        /cut short/,
      ],
      "a CR in an unnamed cell": [
        "booked,payee,amount,\n2025-03-14,a,-4.50,\n2025-03-15,b,1.00,CR\n",
        /"CR", which may change/,
      ],
      "a Dr. past the last cell": [`${HEADER}2025-03-14,a,4.50,Dr.\n`, /"Dr\.", which may change/],
    }),
  )("%s", async (_, [content, cause]) => {
    for (const flags of [MAP, `${MAP} --totals-row skip`]) {
      expect((await failure(load(content, flags))).message).toMatch(cause);
    }
  });

  test.each([
    ["a split amount", `2025-03-13,a,1,204.50\n${BOTH}`],
    ["nothing but split amounts", "2025-03-13,a,1,204.50\n2025-03-14,b,2,000.00\n"],
    ["nothing but unquoted decimal commas", "2025-03-13,a,-4,50\n2025-03-14,b,-20,00\n"],
    ["a DR", "2025-03-13,a,4.50,DR\n2025-03-14,b,20.00,CR\n"],
  ])("%s with no header", async (_, content) => {
    expect(await failure(load(content, BY_POSITION))).toMatchObject({ code: "INVALID_CSV" });
  });
});

// Each row has a file, the flags that it is first given, and what a user makes of the advice.
describe("the flag that an error suggests gives the right total:", () => {
  const czech = Buffer.from(`${HEADER}2025-03-14,Nov\xe1\xe8kov\xe1,-4.50\n${TOOLS}`, "latin1");
  test.each([
    ["no header", BOTH, "", /--no-header.*/],
    [
      "no header, and the amount first",
      '"-4,50";14.03.2025;Quill\n-20,00;17.03.2025;Larch\n',
      "",
      /--no-header.*/,
    ],
    [
      "no header, and a map by its cells",
      BOTH,
      "--map 2025-03-14=booked --map=-4.50=amount",
      /--no-header.*/,
      true,
    ],
    ["no header, and a map by position", BOTH, "--map 3=amount", /--no-header.*/],
    ["a title with no header", `Account 12\n${BOTH}`, BY_POSITION, /--totals-row skip/],
    ["unknown headers", `Day,Who,Sum\n${BOTH}`, "", /--map "Header=column"/, "--map Sum=amount"],
    [
      "a header with no column",
      `booked,who,amount\n${BOTH}`,
      "",
      /--map "Header=column"/,
      "--map amount=amount",
    ],
    ["a header that is there twice", `amount,amount\n-4.50,1\n-20.00,2\n`, "", /--map 1=amount/],
    ["a second table", `${HEADER}${BOTH}booked,payee,balance\n${CAFE}`, "", /--skip-lines \S+/],
    ["a first table", `booked,who,amount\n${CAFE}${HEADER}${BOTH}`, "", /--skip-lines 1-\d/],
    [
      "a first table, to load it",
      `booked,amount\n2025-03-14,-4.50\n2025-03-15,-20\n${HEADER}${CAFE}`,
      "",
      /--skip-lines \d-(?!\d)/,
    ],
    ["rows above the header", `${CAFE}${HEADER}${BOTH}`, "", /--skip-lines 1-1/],
    ["a balance", `${HEADER}${BOTH},Balance,7.00\n`, "", /--totals-row skip/],
    ["an undated payment", `${HEADER}${CAFE},Larch Tools,-20.00\n`, "", /--totals-row keep/],
    ["an undated figure", `${HEADER}${CAFE},Loppu,7.00\n${TOOLS}`, "", /--skip-lines \d/],
    [
      "a word for a date",
      `${HEADER}Pending,Quill Cafe,-4.50\n${TOOLS}`,
      "",
      /--null/,
      "--null Pending",
    ],
    ["a word for an amount", `amount\n-24.50\nN/A\n`, "", /--null/, "--null N/A"],
    [
      "a note with no header",
      `booked,payee,amount,\n2025-03-14,a,-4.50,note\n${TOOLS}`,
      "",
      /--map/,
      MAP,
    ],
    [
      "a side with no header",
      `booked,amount,\n2025-03-14,-4.50,DR\n2025-03-15,-20.00,DR\n`,
      "--map amount=amount",
      /--map 3=/,
      "--map 3=payee",
    ],
    ["a code page", czech, "", /--encoding windows-1250/],
    [
      "damaged UTF-8",
      Buffer.from(`${HEADER}2025-03-14,\xc3\xa9,-4.50\n2025-03-15,\xe9,-20\n`, "latin1"),
      "",
      /--encoding/,
      "--encoding windows-1252",
    ],
    ["a decimal mark", "amount\n-4.500\n-20.000\n", "", /--locale: en/, "--locale en"],
    [
      "a third decimal",
      "amount\n-4.5\n-20.001\n",
      "",
      /--rounding, such as halfEven/,
      "--rounding halfEven",
    ],
    [
      "an order of dates",
      "booked,amount\n01/02/2025,-4.5\n02/02/2025,-20\n",
      "",
      /--date-format, such as DD\/MM\/YYYY/,
      "--date-format DD/MM/YYYY",
    ],
  ])("%s", async (_, content, flags, advice, typed = undefined) => {
    const { message } = await failure(load(content, flags));
    expect(message).toMatch(advice);
    const added = typeof typed === "string" ? typed : advice.exec(message)[0];
    await load(content, typed === true ? added : `${flags} ${added}`);
    expect(await stored()).toEqual(RIGHT);
  });

  test("no header: an amount is not guessed beside a running balance", async () => {
    const error = await failure(load("2025-03-14,Quill Cafe,-4.50,295.50\n"));
    expect(error.message).toContain('\n  3  "-4.50"\n  4  "295.50"');
    expect(error.positions).toEqual({ booked: 1, payee: 2, amount: undefined });
  });
});

test.each([
  [
    "the second of two dates",
    file("as-of-date.csv"),
    "",
    /03\/17\/2025 as of.*first date was taken/,
  ],
  [
    "a row with no mapped cell",
    file("balance-only-rows.csv"),
    MAP,
    /every mapped cell is empty: line 2, line 5/,
  ],
  ["text with no header", file("stray-note.csv"), MAP, /no header was not loaded: line 3/],
  [
    "a balance in the title",
    `Closing balance,2025-03-31,275.50\n${HEADER}${BOTH}`,
    "",
    /Line 1 has a date and an amount/,
  ],
  [
    "a summary above the header",
    `Account,Date,Balance\n12,2025-03-31,275.50\n\n${HEADER}${BOTH}`,
    "",
    /Line 2 has a date/,
  ],
  [
    "a skipped row",
    file("balance-german.csv"),
    "--totals-row skip",
    /Line 4 looks like a balance: ;Neuer Kontostand;275,50/,
  ],
  [
    "a column of sides",
    "amount,side\n4.50,DR\n20.00,CR\n",
    "--map amount=amount",
    /No amount has a sign, and "side"/,
  ],
  [
    "a title with the total",
    `Net,-24.50\n${HEADER}${BOTH}`,
    "--totals-row skip",
    /header is on line 2/,
  ],
])("a note names %s", async (_, content, flags, note) => {
  expect((await load(content, flags)).notes.join("\n")).toMatch(note);
  expect((await stored()).rows).toBe(2);
});

test("a dry run shows the reading, and stores nothing", async () => {
  const content = Buffer.from("Tag;Ref;Betrag\n14.03.2025;7;-1.204,50\n;Saldo;9,00\n");
  const options = optionsOf("--map Tag=booked --map Betrag=amount --totals-row skip".split(" "));
  const result = await importCsv(pool, content, { ...options, dryRun: true });
  expect(JSON.parse(JSON.stringify(result))).toMatchObject({
    rows: 1,
    totals: { amount: "-1204.50" },
    notes: ["Left out as totals: line 3.", expect.stringContaining("Saldo")],
    preview: {
      columns: [
        { position: 1, header: "Tag", column: "booked", reading: "date, day first" },
        { position: 2, header: "Ref", reading: "not loaded" },
        {
          position: 3,
          header: "Betrag",
          column: "amount",
          reading: "numeric(19,2), decimal comma",
        },
      ],
      rows: [{ line: 2, values: { booked: "2025-03-14", amount: "-1204.50" } }],
    },
  });
  expect((await stored()).rows).toBe(0);
});

test("a row that Postgres refuses is found past the rows that were left out", async () => {
  await db.query(
    "create table small (booked date, payee text, amount numeric check (amount > -9))",
  );
  const content = `${HEADER}2025-03-01,Alku,300.00\nRemark here\n${BOTH}2025-03-31,Loppu,275.50\n`;
  const options = { table: "small", totalsRow: "skip" };
  const { problems } = await failure(importCsv(pool, Buffer.from(content), options));
  expect(problems).toMatchObject([{ line: 5 }]);
});
