import { divide, fromServerError, render } from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";

const db = await testDatabase();

test.each(["entry.amount", `it's: "odd".a b`, undefined])(
  "an inexact quotient names its column, %s",
  async (column) => {
    const quotient = render(divide("1", "3", { scale: 2, column }), String);
    const error = await db.query(`select ${quotient}`).catch(fromServerError);
    expect(error).toMatchObject({ code: "SCALE_EXCEEDED", column });
  },
);
