import { numeric } from "@pgfixed/core";
import * as helpers from "@pgfixed/sql";
import { describe, expect, test } from "vitest";
import { money, verdict as run, sql } from "./guard-database.ts";

const verdict = (text) => run(text, [], { computed: "prove" });

describe("the SQL helpers", () => {
  const MODES = [
    ...[undefined, "ceil", "floor", "expand", "trunc"],
    ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
  ];
  const over = (fragment) => `insert into t (amount) select ${sql(fragment)} from t where false`;

  test.each(MODES)("pass at the column's scale and not beyond, in mode %s", async (rounding) => {
    for (const [scale, expected] of [
      [2, "ok"],
      [3, "UNCHECKED_WRITE"],
    ]) {
      for (const [a, b] of [
        ["rate", "qty"],
        ["qty * rate", "qty"],
        ["bare", "memo::numeric"],
      ]) {
        const options = { scale, rounding, once: a !== "rate" };
        for (const fragment of [
          helpers.divide(a, b, options),
          helpers.round(a, options),
          helpers.avg(a, options),
          helpers.weightedAvg(a, b, { ...options, filter: "id > 0", over: "order by id" }),
        ]) {
          expect.soft(await verdict(over(fragment)), sql(fragment)).toBe(expected);
        }
      }
    }
  });

  test.each([helpers.sum, helpers.min, helpers.max, helpers.total])(
    "$name keeps its operand's scale",
    async (helper) => {
      expect(await verdict(over(helper("amount", { scale: 2 })))).toBe("ok");
      expect(await verdict(over(helper("amount", {})))).toBe("ok");
      expect(await verdict(over(helper("rate", { scale: 2 })))).toBe("UNCHECKED_WRITE");
    },
  );

  test("sumProduct adds its operands' scales", async () => {
    expect(await verdict(over(helpers.sumProduct("amount", "qty")))).toBe("ok");
    expect(await verdict(over(helpers.sumProduct("amount", "amount")))).toBe("UNCHECKED_WRITE");
  });

  test("exact passes, for values and arrays", async () => {
    const column = 'it\'s "a\\b", numeric(1 1) cannot hold';
    for (const value of ["amount * rate", "weight", "memo", "(memo::json->>'a')"]) {
      expect(await verdict(over(helpers.exact(value, money, { column })))).toBe("ok");
    }
    const repeated = helpers.exact("amount * rate", money, { column, once: false });
    expect(await verdict(over(repeated))).toBe("ok");
    for (const value of ["array[bare]", "memo", "string_to_array(memo, ',')"]) {
      const list = sql(helpers.exact(value, money, { array: true }));
      expect(await verdict(`update t set list = ${list} where false`)).toBe("ok");
    }
    expect(await verdict(`update t set bare = ${sql(helpers.exact("rate", numeric()))}`)).toBe(
      "ok",
    );
  });
});
