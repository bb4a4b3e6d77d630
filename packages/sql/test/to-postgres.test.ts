import { numeric } from "@pgfixed/core";
import { encodeOperand, encodeWrite } from "@pgfixed/sql/internal";
import { expect, test } from "vitest";

const column = { name: "entry.amount", type: numeric(5, 2) };
const sent = (value) => ({ toPostgres: () => value });

test("an object is written as what its toPostgres gives", () => {
  const values = [sent("1.5"), sent("{{1},{2.5}}"), [sent("1.5"), null], sent(null)];
  expect(values.map((value) => encodeWrite(value, column))).toEqual([
    "1.50",
    "{{1.00},{2.50}}",
    "{1.50,NULL}",
    null,
  ]);
  expect(encodeOperand({ toPostgres: (prepare) => prepare("1.005") })).toBe("1.005");
});

test.each([
  ["1.005", "SCALE_EXCEEDED"],
  ["{1,1000}", "PRECISION_EXCEEDED"],
  [0.1, "LOSSY_SOURCE"],
])("an object whose toPostgres gives %j is refused as %s", (value, code) => {
  expect(() => encodeWrite(sent(value), column)).toThrow(
    expect.objectContaining({ code, column: "entry.amount" }),
  );
});
