// Postgres's own NUMERIC functions are the oracle, at 200 decimals against at most 40 here.
import { Fixed, fixed } from "@pgfixed/core";
import { exp, ln, log10, pow } from "@pgfixed/math";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { MODES, plainText, roundedQuotient, ten } from "../../core/test/oracle.ts";

const math = { exp, ln, log10, pow };
const db = await testDatabase();
const [ORDINARY, NEAR_TIES] = [7000, 3000];

/** A decimal of up to 30 decimals, from `least` to `most`, crowded near zero. */
const decimal = (least, most) =>
  fc.tuple(fc.nat(30), fc.oneof(fc.constant(0), fc.nat(30))).chain(([scale, smaller]) => {
    const span = ten(Math.max(scale - smaller, 0));
    return fc.noBias(fc.bigInt(least * span, most * span)).map((n) => plainText(n, scale));
  });
const aboveZero = (most) => decimal(0n, most).filter((text) => /[1-9]/.test(text));
const nearOne = decimal(-1n, 1n)
  .filter((text) => !text.startsWith("-1"))
  .map((text) => `${fixed(text).add(1)}`);
const logarithmic = fc.oneof(aboveZero(10n), aboveZero(ten(40)), nearOne);
const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { numRuns });

// `inverse` gives the x whose result is a given x, to make a case that lands beside a boundary.
const FUNCTIONS = {
  exp: { sql: "exp(x)", inverse: "ln(x)", x: decimal(-100n, 100n), results: [1n, 1000n] },
  ln: { sql: "ln(x)", inverse: "exp(x)", x: logarithmic, results: [-20n, 20n] },
  log10: { sql: "log(x)", inverse: "power(10, x)", x: logarithmic, results: [-9n, 9n] },
  pow: {
    sql: "power(x, y)",
    inverse: "power(x, 1 / y)",
    x: fc.oneof(aboveZero(1000n), nearOne),
    y: decimal(-4n, 4n),
    results: [1n, 1000n],
  },
};

async function postgres(expression, cases, decimals) {
  const rows = await db.query(
    `select round(${expression}, ${decimals})::text as result
     from (select round(x, 200) as x, round(y, 200) as y, n
           from unnest($1::numeric[], $2::numeric[]) with ordinality as given (x, y, n)) padded
     order by n`,
    [cases.map(({ x }) => x), cases.map(({ y }) => y)],
  );
  return rows.map(({ result }) => result);
}

/** Cases whose true result is within about 10^-55 of a tie, or of a value that needs no rounding. */
async function nearTies({ inverse, results: [least, most] }) {
  const y = decimal(-4n, 4n).map((text) => `${fixed(text).add(text.startsWith("-") ? -1 : 1)}`);
  const boundary = fc.nat(40).chain((scale) => {
    const halves = fc.noBias(fc.bigInt(2n * least * ten(scale), 2n * most * ten(scale)));
    return fc.record({
      scale: fc.constant(scale),
      x: halves.map((n) => plainText(5n * n, scale + 1)),
      y,
    });
  });
  const cases = await sample(boundary, NEAR_TIES);
  const operands = await postgres(inverse, cases, 65);
  return cases.map((each, n) => ({ ...each, x: operands[n] }));
}

test.each(Object.entries(FUNCTIONS))("%s agrees with Postgres in 10,000 cases", async (name, f) => {
  const ordinary = fc.record({ x: f.x, y: f.y ?? fc.constant("1"), scale: fc.nat(40) });
  const cases = [...(await sample(ordinary, ORDINARY)), ...(await nearTies(f))];
  // The oracle's last digits may be off, and would turn an exact result into an inexact one.
  const truths = await postgres(f.sql, cases, 180);
  let besideBoundary = 0;
  const wrong = cases.flatMap(({ x, y, scale }, n) => {
    const truth = BigInt(truths[n].replace(".", ""));
    const expected = (mode) => roundedQuotient(truth, ten(180 - scale), mode);
    const modes = n < ORDINARY ? [MODES[n % 10]] : [MODES[n % 4], MODES[4 + (n % 6)]];
    const offset = (2n * truth + ten(130)) % ten(180 - scale);
    if (offset * offset < ten(262) || offset + ten(180 - scale) < ten(131)) besideBoundary++;
    return modes
      .filter((mode) => {
        const result = math[name](...(name === "pow" ? [x, y] : [x]), scale, mode);
        return result.scale !== scale || !result.eq(Fixed.fromUnits(expected(mode), scale));
      })
      .map((mode) => ({ x, y, scale, mode }));
  });
  expect(wrong).toEqual([]);
  expect(besideBoundary, "cases within 10^-49 of a boundary").toBeGreaterThanOrEqual(NEAR_TIES);
});

test("900 decimals agree with Postgres", async () => {
  const [truth] = await db.query(`
    select trunc(exp(x), 900) exp, trunc(ln(x), 900) ln, trunc(log(x), 900) log10, trunc(power(x, x), 900) pow
    from round(12.345, 990) x`);
  for (const name of ["exp", "ln", "log10"]) {
    expect(`${math[name]("12.345", 900, "trunc")}`).toBe(truth[name]);
  }
  expect(`${math.pow("12.345", "12.345", 900, "trunc")}`).toBe(truth.pow);
});
