import { fixed } from "@pgfixed/core";
import { describe, expect, test } from "vitest";
import { cases, ledger, runnable, seeded, snapshot } from "./cases.ts";
import { doorsTo } from "./doors.ts";

const doors = runnable ? await doorsTo(ledger) : [];

const bound = (value) =>
  Array.isArray(value) ? value.map(bound) : /^-?\d+\.\d+$/.test(value) ? fixed(value) : value;

async function outcome(door, { sql, params, right }) {
  let error = null;
  try {
    const started = door.run(sql, params.map(bound));
    if (started === undefined) return undefined;
    await started;
  } catch (thrown) {
    error = thrown;
  }
  const stored = await snapshot();
  if (stored !== seeded) await ledger.query("call seed()");
  if (!error) return stored === right ? "exact" : "silent change";
  if (stored !== seeded) return "half written";
  return error.name === "FixedError"
    ? "refused"
    : `raw error: ${error.cause?.message ?? error.message}`;
}

const outcomes = new Map();
for (const door of doors) {
  const found = new Map();
  for (const each of cases) found.set(each, await outcome(door, each));
  outcomes.set(
    door,
    [...found].filter(([, result]) => result !== undefined),
  );
}
const listed = (results) => results.map(([{ id, sql }, result]) => `${id}: ${result}: ${sql}`);

describe.skipIf(!runnable)("the ledger's writes", () => {
  describe.each(doors)("through $name", (door) => {
    const results = outcomes.get(door);

    test("are stored exactly, or refused with nothing stored", () => {
      expect(results.length).toBeGreaterThan(90);
      expect(listed(results.filter(([, result]) => !/^(exact|refused)$/.test(result)))).toEqual([]);
    });

    test("are not refused where they fit", () => {
      const refused = results.filter(
        ([each, result]) => each.expect === "store" && result === "refused",
      );
      expect(listed(refused)).toEqual([]);
    });
  });

  test("have one outcome at every door of a guarded connection", () => {
    const [first, ...others] = doors.filter((door) => door.guarded);
    const expected = new Map(outcomes.get(first));
    for (const door of others) {
      const different = outcomes
        .get(door)
        .filter(([each, result]) => result !== expected.get(each));
      expect.soft(listed(different), door.name).toEqual([]);
    }
  });
});
