import fs from "node:fs";
import { Readable } from "node:stream";
import { numeric } from "@pgfixed/core";
import { readCsv } from "@pgfixed/csv";
import { parse } from "csv-parse/sync";
import * as fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { RecordReader } from "../src/file/records.ts";
import { failure, read } from "./files.ts";

const sample = fs.readFileSync(new URL("sample.csv", import.meta.url), "utf8");
const COLUMNS = { booked: "date", payee: "text", amount: numeric(19, 2), reference: "text" };
const ROWS = [
  ["2025-01-03", "Café Müller", "-4.50", "A-1"],
  ["2025-01-14", "Smith, Jones & Co", "1234.56", null],
  ["2025-02-01", 'The "Old" Mill', "-12000.00", "B-7"],
  ["2025-02-28", "Zoë Peña", "0.07", "C-2"],
  ["2025-03-09", "Rent", "-950.00", "D-9"],
  ["2025-12-31", "Payroll", "1048576.25", "E-4"],
].map(([booked, payee, amount, reference]) => ({ booked, payee, amount, reference }));

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
function saved({ separator = ",", cell = (text, _index) => text, quoteAll = false }) {
  const [header, ...rows] = parse(sample);
  const print = (text) => (quoteAll || /[",;]/.test(text) ? quote(text) : text);
  return [header, ...rows.map((row) => row.map(cell))]
    .map((row) => `${row.map(print).join(separator)}\n`)
    .join("");
}
const amounts = (locale, options) =>
  saved({
    cell: (text, at) => (at === 2 ? new Intl.NumberFormat(locale, options).format(text) : text),
  });
const dates = (spelling) =>
  saved({ cell: (text, at) => (at === 0 ? text.replace(/(....)-(..)-(..)/, spelling) : text) });
const namedDates = (locale, month) => {
  const format = new Intl.DateTimeFormat(locale, {
    day: "numeric",
    month,
    year: "numeric",
    timeZone: "UTC",
  });
  return dates((text) => format.format(new Date(text)));
};

describe("the sample gives the same rows", () => {
  test.each(
    Object.entries({
      "as it is": sample,
      "with a BOM": `\ufeff${sample}`,
      "in UTF-16LE with a BOM": iconv.encode(sample, "utf-16le", { addBOM: true }),
      "in UTF-16BE with a BOM": iconv.encode(sample, "utf-16be", { addBOM: true }),
      "in UTF-16LE without one": iconv.encode(sample, "utf-16le"),
      "in UTF-16BE without one": iconv.encode(sample, "utf-16be"),
      "in UTF-32": iconv.encode(sample, "utf-32le", { addBOM: true }),
      "in Windows-1252": iconv.encode(sample, "windows-1252"),
      "in Mac Roman": iconv.encode(sample, "macintosh"),
      "in code page 850": iconv.encode(sample, "cp850"),
      "with euro signs in Windows-1252": iconv.encode(
        amounts("de", { style: "currency", currency: "EUR" }),
        "windows-1252",
      ),
      "with semicolons": saved({ separator: ";" }),
      "with tabs": saved({ separator: "\t" }),
      "with bars": saved({ separator: "|" }),
      "with a space after each comma": saved({ separator: ", " }),
      "with a sep= line": `sep=^\n${saved({ separator: "^" })}`,
      "with every cell quoted": saved({ quoteAll: true }),
      "with every cell quoted but the header's, and an empty row": saved({ quoteAll: true })
        .replace(/.*/, "Booked,Payee,Amount,Reference")
        .concat('"","","",""\n'),
      "with every cell quoted, and a separator after each row": saved({
        quoteAll: true,
      }).replaceAll("\n", ",\n"),
      "with an apostrophe before each minus": sample.replaceAll(",-", ",'-"),
      "with dates as formulas": dates('="$&"'),
      "under a title": `Statement, January\nAmount,EUR\n\n${sample}`,
      "with empty rows": sample.replaceAll("\n", "\n,,,\n\n,\n"),
      "with CRLF": sample.replaceAll("\n", "\r\n"),
      "with CR": sample.replaceAll("\n", "\r"),
      "with mixed line ends": sample.replace("\n", "\r").replace("B-7\n", "B-7\r\n"),
      "with no last line end": sample.trimEnd(),
      "with a tab after each closing quote": saved({ quoteAll: true }).replace(
        /"(?=,"|\n)/g,
        '"\t',
      ),
      "with no empty cells at a row's end": sample.replace(",\n", "\n"),
      "with Ctrl-Z at the end": `${sample}\x1a`,
      "with a separator after each row": sample.replaceAll("\n", ",\n"),
      "with one after each row but the header": sample.replaceAll("\n", ",\n").replace(",\n", "\n"),
      "with the header in capitals and spaces": sample.replace(
        /.*/,
        " BOOKED ,pay ee,AMOUNT ,Reference",
      ),
      "with German amounts": amounts("de"),
      "with French amounts": amounts("fr", { style: "currency", currency: "EUR" }),
      "with Swiss amounts": amounts("de-CH", { style: "currency", currency: "CHF" }),
      "with Indian amounts": amounts("en-IN", { style: "currency", currency: "INR" }),
      "with Arabic amounts": amounts("ar-EG", { style: "currency", currency: "EGP" }),
      "with parentheses": amounts("en", {
        style: "currency",
        currency: "USD",
        currencySign: "accounting",
      }),
      "with the day first": dates("$3/$2/$1"),
      "with the month first": dates("$2/$3/$1"),
      "with dots in dates": dates("$3.$2.$1"),
      "with compact dates": dates("$1$2$3"),
      "with midnight after each date": dates("$& 00:00:00"),
      "with British month names": namedDates("en-GB", "long"),
      "with American month names": namedDates("en-US", "short"),
    }),
  )("%s", async (_, content) => {
    expect(await read(content, COLUMNS)).toEqual(ROWS);
  });

  test("from a stream that splits every character", async () => {
    const rows = [];
    const stream = Readable.from([...Buffer.from(sample)].map((byte) => Buffer.of(byte)));
    for await (const row of readCsv(stream, COLUMNS)) rows.push(row);
    expect(JSON.parse(JSON.stringify(rows))).toEqual(ROWS);
  });
});

describe("a legacy code page", () => {
  const payees = (encoding, names, options) =>
    read(iconv.encode(`payee\n${names.join("\n")}\n`, encoding), { payee: "text" }, options).then(
      (rows) => rows.map((row) => row.payee),
    );

  test.each([
    ["windows-1252", ["Crème brûlée à 5 €", "Søren", "São João", "O’Brien – £500"]],
    ["windows-1252", ["Straße", "MÜLLER GMBH", "Gebühr"]],
    ["windows-1252", ["Købmand Sørensen"]],
    ["windows-1252", ["Bæredygtig"]],
    ["windows-1250", ["Łódź", "Opłata za usługę"]],
    ["windows-1250", ["Dvořák", "Příchozí platba", "Štěpán Šťastný"]],
    ["windows-1250", ["Płatność kartą"]],
    ["windows-1251", ["Оплата услуг", "Иван Петров"]],
    ["windows-1253", ["Πληρωμή λογαριασμού", "Αθήνα"]],
    ["shift_jis", ["振込 ヤマダ タロウ", "お支払い"]],
  ])("is detected as %s in %j", async (encoding, names) => {
    expect(await payees(encoding, names)).toEqual(names);
  });

  test.each([
    ["windows-1250", ["Nováčková"]],
    ["windows-1250", ["Erdős", "Győr"]],
    ["windows-1254", ["Ödeme alındı", "Yılmaz"]],
    ["windows-1255", ["תשלום", "שלום"]],
    ["windows-1257", ["Rīga", "Bērziņš"]],
    ["windows-1257", ["Lėšų pervedimas", "Mokėjimų kortelė"]],
    ["windows-1257", ["Pinigų siųsta"]],
    ["koi8-r", ["Оплата", "перевод"]],
    ["cp866", ["Оплата", "перевод"]],
    ["gbk", ["付款", "北京公司"]],
    ["big5", ["付款", "台北公司"]],
    ["euc-kr", ["결제", "서울"]],
    ["windows-874", ["ชำระเงิน"]],
  ])("is read rightly or asked for: %s in %j", async (encoding, names) => {
    const result = await payees(encoding, names).catch((error) => error.message);
    if (typeof result === "string") expect(result).toContain("--encoding");
    else expect(result).toEqual(names);
    expect(await payees(encoding, names, { encoding })).toEqual(names);
  });

  test.each([
    ["windows-1250", "Částka"],
    ["windows-1254", "İşlem Tutarı"],
    ["windows-1257", "Summa ārvalstu"],
    ["koi8-r", "Сумма"],
    ["cp866", "Сумма"],
    ["big5", "金額"],
    ["gbk", "金额"],
    ["euc-kr", "금액"],
  ])("is settled as %s by the mapped header %s", async (encoding, name) => {
    const content = iconv.encode(`memo,${name}\na,${name}\n`, encoding);
    const rows = await read(content, { payee: "text" }, { map: { [name]: "payee" } });
    expect(rows).toEqual([{ payee: name }]);
  });

  test("is asked for with previews that differ", async () => {
    const { message } = await failure(
      payees("windows-1250", [`${"Café ".repeat(40)}Nováčková ${"x".repeat(90)}`]),
    );
    expect(message).toMatch(/windows-1252 reads "Nováèková".*windows-1250 reads "Nováčková"/);
  });

  test("is found where its first byte past ASCII comes late", async () => {
    const names = [...Array(30_000).fill("Rent"), "Café"];
    expect((await payees("windows-1252", names)).at(-1)).toBe("Café");
  });
});

describe("a file is refused, with the cause,", () => {
  test.each([
    ["when it is empty", "", /no header/],
    ["when no row has a known header", "1.50\n2.50\n", /Found no header.*--map/s],
    [
      "when a quote in the header is open",
      'memo,"amount\na,1\n',
      /Line 1, the header, has a quote/,
    ],
    [
      "when a quote in a long file's header is open",
      `"memo,amount\n${"a,1\n".repeat(500)}`,
      /Line 1, the header/,
    ],
    ["when a quote in the title is open", '"Title\nmemo,amount\na,1\n', /Line 1, above the header/],
    [
      "when the header swallows a row",
      'amount,"memo\n1.50,2025-01-02 5"\n2.50,a\n',
      /Line 1, the header/,
    ],
    ["when it is a workbook", "PK\x03\x04…", /Excel workbook.*Save it as CSV/],
    ["when a header is there twice", "AMOUNT,Amount \n1,2\n", /more than one/],
    ["when an unquoted amount splits", "amount,memo\n1,234.50,\n", /line 2.*3 cells where 2/],
    ["when a row is cut short", "memo,amount\na,1.50\nb", /line 3.*1 cell where 2/],
    ["when a quote is never closed", 'memo,amount\n"a,1\nb,2\n', /line 2.*never closed/],
    ["when a quote runs into the next row", 'memo,amount\n"a,1\n"b",2\n', /line 2.*misplaced/],
    [
      "when a wider table follows the first",
      "day,amount\n2025-01-01,1.50\n\nday,memo,amount\n2025-01-02,a,2.50\n",
      /Lines 1 and 4 both look like the header/,
    ],
    ["when it has a NUL", "amount\n1\n2\0\n", /Line 3 has a NUL/],
    [
      "when its UTF-8 is damaged",
      Buffer.from("m,amount\n\xc3\xa9,1\n\xc3,2\n", "latin1"),
      /Line 3.*--encoding/,
    ],
    [
      "when a line is over 1 MB",
      `m,amount\na,1\n${"é".repeat(600_000)},1\n`,
      /Line 3 is over 1 MB/,
    ],
    ["when it has no line end at all", "a".repeat(3_000_000), /Line 1 is over 1 MB/],
  ])("%s", async (_, content, cause) => {
    expect((await failure(read(content))).message).toMatch(cause);
  });

  test("when a stream never ends its line", async () => {
    async function* endless() {
      for (;;) yield "a".repeat(100_000);
    }
    const rows = readCsv(endless(), { amount: numeric() })[Symbol.asyncIterator]();
    await expect(rows.next()).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});

test("line numbers count the line ends inside cells", async () => {
  const { problems } = await failure(read('Title\r\nmemo,amount\r\n"a\r\nb",1\r\n\r\nc,x1\r\n'));
  expect(problems).toMatchObject([{ line: 6, column: "amount", text: "x1" }]);
});

test("characters survive the seams between chunks", async () => {
  const rows = await read(`payee\n${"é€😀\ufffd\r\n".repeat(40_000)}`, { payee: "text" });
  expect(rows).toEqual(Array(40_000).fill({ payee: "é€😀\ufffd" }));
});

test("records are what csv-parse reads, wherever the chunks end", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1 ,;"\n\r'), maxLength: 5 });
  const cell = fc.oneof(
    text.map(quote),
    text.map((raw) => raw.replace(/[,"\r\n]/g, "")),
  );
  const line = fc.tuple(
    fc.array(cell, { minLength: 2, maxLength: 4 }),
    fc.constantFrom("\n", "\r\n", "\r"),
  );
  const file = fc.array(line).map((lines) => lines.map(([cells, end]) => cells + end).join(""));
  await fc.assert(
    fc.property(file, fc.nat(60), (content, cut) => {
      const reader = new RecordReader({ separator: ",", padded: false });
      const records = [
        ...reader.read(content.slice(0, cut), false),
        ...reader.read(content.slice(cut), true),
      ];
      const expected = parse(content, {
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        cast: (value, { quoting }) => [value, quoting && value.trim() === ""],
      });
      expect(
        records.map(({ cells, quotedBlanks = [] }) =>
          cells.map((value, at) => [value, quotedBlanks.includes(at)]),
        ),
      ).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});
