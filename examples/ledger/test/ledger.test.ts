import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { money } from "@pgfixed/money";
import { sharedData, testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { findFaults } from "../src/checks.ts";
import { Ledger } from "../src/ledger.ts";
import { readRates } from "../src/rates.ts";
import { CURRENCIES, runScenario, tryMistakes } from "../src/scenario.ts";
import { SCHEMA } from "../src/schema.ts";
import { pgStore } from "../src/stores/pg.ts";

const db = await testDatabase();
const here = (file) => path.join(import.meta.dirname, "..", file);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-ledger-"));
const pool = new pg.Pool({ connectionString: db.url });
afterAll(async () => {
  fs.rmSync(folder, { recursive: true });
  await pool.end();
});

function start(...args) {
  const options = { env: { ...process.env, DATABASE_URL: db.url } };
  return new Promise((resolve) => {
    execFile(process.execPath, [here("src/main.ts"), ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test("all four adapters agree on the example's own rates", async () => {
  const { code, stdout, stderr } = await start();
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  // 987.65 ÷ 0.8437 = 1170.617…; its fee is 20.48585, and 3/7 of 20.49 is 8.781….
  expect(stdout).toMatch(/987\.65 GBP to EUR at 0\.843700 : 1 +1,170\.62/);
  expect(stdout).toMatch(/split 8\.78 \+ 8\.78 \+ 2\.93 +-20\.49/);
  // 29538.49 × 3.25% ÷ 12 = 80.00007…
  expect(stdout).toMatch(/Interest +80\.00 +29,618\.49/);
  // 500 × 1.0875 = 543.75 dollars, and 543.75 × 163.42 ÷ 1.0875 = 81,710 yen.
  expect(stdout).toMatch(/bank:JPY +450,310 +-368,600 +81,710\n/);
  expect(stdout.match(/= total (EUR|USD|GBP|JPY) .* 0(\.00)?\n/g)).toHaveLength(4);
  expect(stdout.match(/refuses: .*mix currencies: EUR and USD/g)).toHaveLength(4);
  expect(stdout).toMatch(/plain Postgres +stores 1\.01/);
  expect(stdout.match(/refuses: entry\.amount .* cannot hold 1\.005/gi)).toHaveLength(4);
});

const ecb = sharedData("ecb-2025.csv");

test.skipIf(!ecb)("it runs on a year of the ECB's rates", { timeout: 300_000 }, async () => {
  const { code, stdout } = await start("--rates", ecb);
  expect(code).toBe(0);
  expect(stdout).toMatch(/over 255 days, from SQL\n +USD +1\.129983\n/);
  // On 31 December a euro was 1.175 dollars, or 184.09 yen.
  expect(stdout).toMatch(/bank:JPY .* 92,045\n/);
  expect(stdout.match(/= total (EUR|USD|GBP|JPY) .* 0(\.00)?\n/g)).toHaveLength(4);
});

test.each([
  ["Date,USD\n2026-01-05,1.0000005", /line 2: USD is numeric\(18,6\) and cannot hold 1\.0000005/],
  ["Date,USD\n2026-01-05,0", /line 2: the USD rate 0 is not above zero/],
  ["Date,USD\n2026-02-30,1.1", /line 2: "2026-02-30" is not a date/],
  ["Date,USD\n2026-01-05,1.1\n2026-01-05,1.2", /line 3: 2026-01-05 is there twice/],
  ["Date;USD\n2026-01-05;1.1", /no Date column/],
  ["Date,USD\n2026-01-05,N/A", /has no rate/],
])("the rates %j are refused", (text, message) => {
  const file = path.join(folder, "rates.csv");
  fs.writeFileSync(file, text);
  expect(() => readRates(file, CURRENCIES)).toThrow(message);
});

test("a missing file ends the program with its name", async () => {
  expect(await start("--rates", "nowhere.csv")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("nowhere.csv"),
  });
});

test("a cent of difference, or an unbalanced transfer, is caught", async () => {
  await db.query(SCHEMA);
  const store = pgStore(pool, db.schema);
  const books = await runScenario(store, readRates(here("rates.csv"), CURRENCIES));
  const sound = { adapter: "a", books, refusals: await tryMistakes(store), untouched: true };
  expect(findFaults([sound, sound])).toEqual([]);

  const [first, ...rest] = books.trialBalance;
  const trialBalance = [{ ...first, balance: first.balance.add("0.01") }, ...rest];
  const off = { adapter: "b", books: { ...books, trialBalance }, refusals: {}, untouched: false };
  expect(findFaults([sound, off])).toHaveLength(7);

  const legs = [{ account: "bank:EUR", amount: money("0.01", "EUR") }];
  await expect(new Ledger(store).post("2026-01-01", "Gift", legs)).rejects.toThrow(
    '"Gift" is out of balance by 0.01 EUR.',
  );
});
