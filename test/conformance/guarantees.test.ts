import fs from "node:fs";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { CASES, type Case } from "./cases.ts";
import { drivers } from "./drivers.ts";
import { open, schemaSql } from "./fixture.ts";
import { AMOUNT } from "./values.ts";

const PAGE = new URL("../../docs/guarantees.md", import.meta.url);
const GENERATED = /(<!-- tables: start -->\n).*(<!-- tables: end -->)/s;

const db = await testDatabase();
await db.query(schemaSql(db.version));

const pick = (group: Case["group"], keep: (c: Case) => boolean) =>
  CASES.filter((c) => c.group === group && keep(c));
const byPath = (group: Case["group"]) =>
  pick(group, (c) => c.kind === AMOUNT).map((c) => [c.path, c] as const);
const byKind = (group: Case["group"], path: string) =>
  pick(group, (c) => c.path === path && c.kind !== AMOUNT).map((c) => [c.kind.title, c] as const);

const TABLES = {
  "Reading 12345678901234567.89": byPath("Reads"),
  "Selecting each kind of column": byKind("Reads", "Select"),
  "Writing 1.005 to `numeric(19,2)`": byPath("Writes"),
  "Inserting into each kind of column": byKind("Writes", "Insert"),
  "Computing a value that would round": byPath("Computed writes"),
};

const LIBRARIES = ["pg", "Kysely", "Drizzle", "Prisma"];

/** The commonest of the libraries' words, and then those of the libraries that differ. */
function cell(words) {
  const having = (word) => LIBRARIES.filter((_, n) => words[n] === word);
  const [usual, ...others] = [...new Set(words.filter(Boolean))].sort(
    (a, b) => having(b).length - having(a).length,
  );
  return [usual ?? "—", ...others.map((word) => `${having(word).join(", ")}: ${word}`)].join(". ");
}

/** One row for all the paths that have the same outcome. */
function table(outcomes) {
  const rows = Map.groupBy(outcomes, ({ cells }) => {
    const side = (n) => cell(cells.map((words) => words[1] && words[n]));
    return `${side(0)} | ${side(1)}`;
  });
  const name = ({ label, cells }) => {
    const lacking = LIBRARIES.filter((_, n) => !cells[n][1]);
    return lacking.length > 0 ? `${label} (not in ${lacking.join(", ")})` : label;
  };
  const lines = [...rows].map(([words, paths]) => `| ${paths.map(name).join("<br>")} | ${words} |`);
  return `| | The stock library | With pgfixed |\n|---|---|---|\n${lines.join("\n")}\n`;
}

// The page describes the newest of each library. `npm run unit -- guarantees -u` rewrites it.
const newest = db.version >= 15 && !process.env.PGFIXED_KYSELY && !process.env.PGFIXED_DRIZZLE;

test.runIf(newest)("docs/guarantees.md says what each library really does", async () => {
  const order = LIBRARIES.map((name) => name.toLowerCase());
  const shown = order.flatMap((name) => drivers.filter((d) => d.name.toLowerCase() === name));
  expect(shown).toHaveLength(order.length);
  const sides = await Promise.all(
    shown.map(async (d) => ({ d, both: [await open(d, db, true), await open(d, db)] })),
  );

  let text = "";
  for (const [title, rows] of Object.entries(TABLES)) {
    const outcomes = [];
    for (const [label, { kind, run }] of rows) {
      const cells = [];
      for (const { d, both } of sides) {
        const words = [];
        for (const [side, { session }] of both.entries()) {
          if (d.lacks?.includes(kind.column)) continue;
          words.push((await run({ db, session, stock: side === 0 }))?.word);
        }
        cells.push(words);
      }
      outcomes.push({ label, cells });
    }
    text += `\n### ${title}\n\n${table(outcomes)}`;
  }
  await Promise.all(sides.flatMap(({ both }) => both.map((opened) => opened.close())));

  const page = fs.readFileSync(PAGE, "utf8");
  expect(page).toMatch(GENERATED);
  const rewritten = page.replace(GENERATED, (_, start, end) => `${start}${text}\n${end}`);
  await expect(rewritten).toMatchFileSnapshot(PAGE.pathname);
});
