import assert from "node:assert";
import { inspect } from "node:util";
import { QValue, qFormat } from "@pgfixed/binary";
import { fixed } from "@pgfixed/core";
import { describe, expect, test } from "vitest";

const failure = (code, text = "") =>
  expect.objectContaining({ name: "FixedError", code, message: expect.stringContaining(text) });
const q = qFormat("4.20");

describe("worked values", () => {
  test("a 16-bit sample takes 0.5 as it is, and 0.1 only with a mode", () => {
    const sample = qFormat({ signed: true, bits: 16, fractionBits: 15 });
    expect(sample.from("0.5").raw).toBe(16384n);
    for (const tenth of ["0.1", 0.1]) {
      expect(() => sample.from(tenth)).toThrow(failure("SCALE_EXCEEDED", "Q1.15 cannot hold"));
      const rounded = sample.from(tenth, { rounding: "halfExpand" });
      expect([rounded.raw, `${rounded}`]).toEqual([3277n, "0.100006103515625"]);
    }
  });

  test("5.1234 truncates to 51F972 in 4.20", () => {
    const x = q.from("5.1234", { rounding: "trunc" });
    expect([q.signed, q.bits]).toEqual([true, 24]);
    expect([x.toHex(), x.whole, x.fraction]).toEqual(["51F972", 5n, 0x1f972n]);
    expect(x.toBinary()).toBe("010100011111100101110010");
    expect(x.toDecimal()).toEqual(fixed("5.12339973449707031250"));
    expect(x.toNumber()).toBe(0x51f972 / 2 ** 20);
    expect(x).toEqual(q.fromRaw(0x51f972n));
  });

  test("9 saturates to 7FFFFF in 4.20", () => {
    expect(q.from(9, { overflow: "saturate" }).toHex()).toBe("7FFFFF");
    expect(() => q.from(9)).toThrow(
      failure("PRECISION_EXCEEDED", "-8.00000000000000000000 to 7.9"),
    );
  });

  test("1234.5678 in hex wraps to 34.56, and the overflow is reported", () => {
    const { value, overflowed } = qFormat({
      signed: false,
      bits: 16,
      fractionBits: 8,
    }).overflowingFrom("4660.3377685546875", { rounding: "floor", overflow: "wrap" });
    expect([value.toHex(), overflowed]).toEqual(["3456", true]);
  });

  test("two whole bits, a sign and three fraction bits span -4 to 3.875", () => {
    const { bits, mask, min, max } = qFormat("3.3");
    expect([bits, mask, `${min}`, `${max}`]).toEqual([6, 0b111111n, "-4.000", "3.875"]);
  });

  test.each(["throw", "saturate", "wrap"])("NaN and Infinity are refused under %s", (overflow) => {
    for (const value of [NaN, Infinity, -Infinity, "NaN", "Infinity", "-inf"]) {
      expect(() => q.from(value, { overflow, rounding: "trunc" })).toThrow(failure("NOT_FINITE"));
    }
  });
});

describe("qFormat", () => {
  test("notation and layout give equal formats", () => {
    expect(qFormat("Q4.20")).toEqual(qFormat({ signed: true, bits: 24, fractionBits: 20 }));
    expect(qFormat("uq8.8")).toEqual(qFormat({ signed: false, bits: 16, fractionBits: 8 }));
    expect(qFormat(JSON.parse(JSON.stringify(q)))).toEqual(q);
    expect([`${q}`, `${qFormat("U8.8")}`]).toEqual(["Q4.20", "UQ8.8"]);
  });

  test.each([
    ...["", "Q15", "4.", "4,20", "-1.4", "0.0", 4.2, null, undefined, {}],
    { bits: 8, fractionBits: 4 },
    { signed: true, bits: 8.5, fractionBits: 4 },
    { signed: true, bits: 8, fractionBits: -1 },
  ])("refuses %j", (format) => {
    expect(() => qFormat(format)).toThrow(failure("INVALID_ARGUMENT"));
  });

  test("is as wide as Postgres allows, and no wider", () => {
    expect(`${qFormat("UQ435411.0").max}`).toHaveLength(131072);
    expect(qFormat("0.16383").max.toDecimal().scale).toBe(16383);
    for (const notation of ["UQ435412.0", "0.16384", "99999999999999.0"]) {
      expect(() => qFormat(notation)).toThrow(failure("LIMIT_EXCEEDED"));
    }
  });

  test.each([
    ["4.20", "numeric(21,20)"],
    ["5.20", "numeric(22,20)"],
    ["1.15", "numeric(16,15)"],
    ["UQ0.8", "numeric(8,8)"],
    ["8.0", "numeric(3,0)"],
    ["UQ256.0", "numeric(78,0)"],
    ["UQ64.96", "numeric(116,96)"],
    [{ signed: false, bits: 2, fractionBits: 8 }, "numeric(7,8)"],
  ])("%j needs %s", (format, sql) => {
    expect(qFormat(format).numeric.sql).toBe(sql);
  });

  test("a format too wide for numeric(p,s) points to bare numeric", () => {
    expect(() => qFormat("8.1000").numeric).toThrow(failure("LIMIT_EXCEEDED", "bare numeric"));
  });
});

describe("from", () => {
  test("takes every kind of operand", () => {
    const ones = ["1", "1e0", fixed("1.000"), 1n, true, 1, qFormat("UQ1.63").from(1)];
    expect(ones.map((one) => q.from(one).raw)).toEqual(ones.map(() => 0x100000n));
    expect([q.from(false).raw, q.from(-0).raw]).toEqual([0n, 0n]);
  });

  test("takes a number at its binary value, not at its shortest text", () => {
    expect(qFormat("1.55").from(0.1).raw).toBe(0xccccccccccccdn);
    expect(qFormat("1.1074").from(Number.MIN_VALUE).raw).toBe(1n);
    expect(qFormat("128.0").from(1.1e30).raw).toBe(1099999999999999993725589651456n);
  });

  test.each([[null], [undefined], [{}], [[]], [""], ["0x10"], ["1,5"]])("refuses %j", (value) => {
    expect(q.safeFrom(value)).toEqual({ ok: false, error: failure("INVALID_DECIMAL") });
  });

  test("refuses misspelt options even when the value fits", () => {
    for (const options of [{ rounding: "nearest" }, { overflow: "clamp" }, "trunc", null]) {
      expect(() => q.from(1, options)).toThrow(failure("INVALID_ARGUMENT"));
      expect(() => q.overflowingFrom(1, options)).toThrow(failure("INVALID_ARGUMENT"));
    }
  });

  test("the forms that do not throw give a value that fits as it is", () => {
    expect(q.safeFrom("1.5")).toEqual({ ok: true, value: q.fromRaw(0x180000) });
    expect(q.overflowingFrom("1.5")).toEqual({ value: q.fromRaw(0x180000), overflowed: false });
    expect(q.overflowingFrom(8)).toEqual({ value: q.min, overflowed: true });
  });
});

describe("bit patterns", () => {
  test("a negative value is in two's complement", () => {
    const x = qFormat("3.3").from("-1.25");
    expect([x.raw, x.toHex(), x.toBinary()]).toEqual([-10n, "36", "110110"]);
    expect([x.whole, x.fraction]).toEqual([-2n, 6n]);
    expect([x.format.fromHex("0x36"), x.format.fromBinary("110110")]).toEqual([x, x]);
  });

  test("a raw integer out of range is refused unless it is wrapped", () => {
    expect(() => q.fromRaw(0xffffff)).toThrow(failure("PRECISION_EXCEEDED", "raw 16777215"));
    expect(q.fromRaw(0xffffff, { overflow: "wrap" }).raw).toBe(-1n);
    expect(() => q.fromRaw(1.5)).toThrow(failure("LOSSY_SOURCE"));
  });

  test("a pattern that is too long or malformed is refused", () => {
    expect(() => q.fromHex("1000000")).toThrow(failure("PRECISION_EXCEEDED", "24 bits"));
    for (const text of ["", "0x", "-1", "2.8", 10]) {
      expect(() => q.fromHex(text)).toThrow(failure("INVALID_ARGUMENT"));
    }
    expect(() => q.fromBinary("102")).toThrow(failure("INVALID_ARGUMENT"));
  });
});

describe("a value", () => {
  const x = qFormat("4.4").from("1.5");

  test("is deeply equal only to the same bits in the same format", () => {
    assert.deepStrictEqual(x, qFormat("4.4").fromRaw(24));
    for (const other of [qFormat("UQ4.4").from("1.5"), qFormat("5.4").from("1.5"), x.format.max]) {
      expect(x).not.toEqual(other);
    }
  });

  test("cannot be changed, and neither can its format", () => {
    expect(() => Object.assign(x, { raw: 0n })).toThrow(TypeError);
    expect(() => Object.assign(x.format, { bits: 1 })).toThrow(TypeError);
  });

  test("prints its exact digits, and refuses operators", () => {
    expect([inspect(x), JSON.stringify(x)]).toEqual(["Q4.4(1.5000, 0x18)", '"1.5000"']);
    expect(() => x < x.format.max).toThrow(failure("LOSSY_SOURCE"));
    expect([x, x.toDecimal(), null].map(QValue.isQValue)).toEqual([true, false, false]);
  });

  test("compares by value with any operand", () => {
    const answers = (other) => [x.lt(other), x.lte(other), x.eq(other), x.gte(other), x.gt(other)];
    expect(answers(q.from("1.5"))).toEqual([false, true, true, true, false]);
    expect(answers("1.5000001")).toEqual([true, true, false, false, false]);
    expect(answers(1.25)).toEqual([false, false, false, true, true]);
  });

  test("grows its format by the usual rules", () => {
    const u = qFormat("UQ8.8").from(2);
    const results = [x.add(x), x.add(u), u.add(u), u.sub(u), x.mul(u), u.neg()];
    expect(results.map(({ format }) => `${format}`).join(" ")).toBe(
      "Q5.4 Q10.8 UQ9.8 Q9.8 Q12.12 Q9.8",
    );
  });

  test("takes a decimal operand exactly when the result's format is named", () => {
    expect(x.mul("0.1", q, { rounding: "floor" }).raw).toBe(157286n);
    expect(() => x.mul("0.1")).toThrow(failure("INVALID_ARGUMENT", "name the result's format"));
    expect(() => x.div(3)).toThrow(failure("INVALID_ARGUMENT", "not a Q format"));
  });
});

test("abs grows a signed format, so that its least value has one", () => {
  const q = qFormat("1.3");
  expect(q.min.abs()).toStrictEqual(qFormat("2.3").from(1));
  expect(q.from("0.5").abs()).toStrictEqual(qFormat("2.3").from("0.5"));
  expect(qFormat("UQ1.3").max.abs()).toStrictEqual(qFormat("UQ1.3").max);
  expect(q.min.abs(q, { overflow: "saturate" })).toStrictEqual(q.max);
  expect(() => q.min.abs(q)).toThrow(expect.objectContaining({ code: "PRECISION_EXCEEDED" }));
});

test.each([
  ["-0.125", -1, false, false, true],
  ["0", 0, true, false, false],
  ["0.125", 1, false, true, false],
])("%s knows its sign", (text, ...expected) => {
  const x = qFormat("1.3").from(text);
  expect([x.sign(), x.isZero(), x.isPositive(), x.isNegative()]).toEqual(expected);
});
