import { checkMigrations } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { poolOn, projects } from "../../packages/schema/test/project.ts";
import { cases, ledger, runnable, schema, seeded, snapshot } from "./cases.ts";

const project = projects();
const connection = poolOn(ledger.url);

/** A parameter as a person would type it in a migration. */
function literal(value) {
  if (value === null) return "null";
  if (Array.isArray(value)) return `'{${value}}'`;
  if (!/^-?\d+(\.\d+)?$/.test(value)) return `'${value}'`;
  return `${value}`.startsWith("-") ? `(${value})` : `${value}`;
}

const statements = cases.map((each) => ({
  ...each,
  sql: each.sql.replace(/\$(\d+)/g, (_, place) => literal(each.params[place - 1])),
}));

/** Whether stock Postgres stores the exact result. */
async function isExact({ sql, right }) {
  const ran = await ledger.query(sql).then(Boolean, () => false);
  const stored = await snapshot();
  if (stored !== seeded) await ledger.query("call seed()");
  return ran && stored === right;
}

describe.skipIf(!runnable).each([
  ["the files", {}],
  ["the database", { connection }],
])("pgfixed check, by %s,", async (_, options) => {
  const checked = [];
  for (const each of statements) {
    const files = { "1.sql": options.connection ? "" : schema, "2.sql": each.sql };
    const { ok, findings } = await checkMigrations([project(files)], { ...options, after: "1" });
    checked.push({ ...each, ok, warned: ok && findings.some(({ warning }) => warning) });
  }
  const listed = (some) => some.map(({ id, sql }) => `${id}: ${sql}`);

  test("passes no write that would change a digit", async () => {
    const passed = checked.filter(({ ok }) => ok);
    const wrong = [];
    for (const each of passed) if (!(await isExact(each))) wrong.push(each);
    expect(passed.length).toBeGreaterThan(80);
    expect(listed(wrong)).toEqual([]);
  });

  test("refuses at most 28 of the writes that fit, and warns of few", () => {
    const fitting = checked.filter((each) => each.expect === "store");
    const refused = listed(fitting.filter(({ ok }) => !ok));
    const warned = listed(fitting.filter((each) => each.warned));
    expect(refused.length, refused.join("\n")).toBeLessThanOrEqual(28);
    expect(warned.length, warned.join("\n")).toBeLessThanOrEqual(15);
  });
});
