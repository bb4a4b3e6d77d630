import { Fixed, fixed, fromPlain, fromWire, toPlain, toWire } from "@pgfixed/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const code = (expected) => expect.objectContaining({ code: expected });

test("the wire form is the units and the scale, and comes back as the same value", async () => {
  await fc.assert(
    fc.property(fc.bigInt(), fc.nat(40), (units, scale) => {
      const value = Fixed.fromUnits(units, scale);
      expect(toWire(value)).toEqual({ coefficient: `${units}`, scale });
      expect(fromWire(throughJson(toWire(value)))).toEqual(value);
    }),
  );
});

test("a wire form moves to another scale only if no digit goes", () => {
  expect(`${fromWire({ coefficient: "15", scale: -2 })}`).toBe("1500");
  expect(`${fromWire({ coefficient: "1500", scale: 3 }, 2)}`).toBe("1.50");
  expect(() => fromWire({ coefficient: "1005", scale: 3 }, 2)).toThrow(code("SCALE_EXCEEDED"));
});

test.each([
  [null, "INVALID_DECIMAL"],
  [{ coefficient: 1999, scale: 2 }, "LOSSY_SOURCE"],
  [{ coefficient: "19.99", scale: 2 }, "INVALID_DECIMAL"],
  [{ coefficient: "", scale: 2 }, "INVALID_DECIMAL"],
  [{ coefficient: "1", scale: "2" }, "INVALID_DECIMAL"],
  [{ coefficient: "1", scale: 1e9 }, "LIMIT_EXCEEDED"],
  [{ coefficient: "1", scale: -1e9 }, "LIMIT_EXCEEDED"],
])("the wire form %j is %s", (wire, expected) => {
  expect(() => fromWire(wire)).toThrow(code(expected));
});

test("rows come back from JSON and from a structured clone as they were", () => {
  const rows = [
    {
      id: 2n ** 70n,
      at: new Date(5),
      amount: fixed("12.50"),
      lines: [[fixed("0.000"), null]],
      memo: "1.5",
    },
  ];
  expect(toPlain(rows)[0].amount).toStrictEqual({ $fixed: "12.50", scale: 2 });
  expect(fromPlain(throughJson(toPlain(rows)))).toStrictEqual(rows);
  expect(fromPlain(structuredClone(toPlain(rows)))).toStrictEqual(rows);
});

test("JSON of the user's that looks like a tag stays as it is", () => {
  const text = '{"$fixed":"1.5","scale":1,"$$date":{"$bigint":"x"},"__proto__":{"$date":1}}';
  expect(JSON.stringify(fromPlain(throughJson(toPlain(JSON.parse(text)))))).toBe(text);
});

test("what would not come back is refused", () => {
  const cycle = {};
  cycle.self = cycle;
  expect(() => toPlain({ rates: new Map() })).toThrow(/rates \(Map\)/);
  expect(() => toPlain(cycle)).toThrow(code("LIMIT_EXCEEDED"));
  expect(() => fromPlain({ $fixed: 0.1, scale: 1 })).toThrow(code("INVALID_ARGUMENT"));
  expect(() => fromPlain({ $fixed: "1.005", scale: 2 })).toThrow(code("SCALE_EXCEEDED"));
});
