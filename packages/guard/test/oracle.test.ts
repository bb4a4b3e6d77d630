// Random write expressions against exact fractions. PGFIXED_CASES sets how many are tried.
import { numeric } from "@pgfixed/core";
import { analyse, declaredCatalog, readScript } from "@pgfixed/guard/internal";
import * as helpers from "@pgfixed/sql";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cleared, client, db } from "./guard-database.ts";
import * as Q from "./rationals.ts";

const CASES = Number(process.env.PGFIXED_CASES ?? 1500);

const COLUMNS = {
  big: ["numeric(19,2)", "12345678901234567.89"],
  price: ["numeric(19,2)", "-20.25"],
  fine: ["numeric(30,6)", "9007199254740993.000001"],
  rate: ["numeric(9,6)", "0.015"],
  loose: ["numeric", "1.005"],
  qty: ["int", "3"],
  cents: ["bigint", "9007199254740993"],
  double: ["float8", "0.1"],
  long: ["float8", "1234567890123456.8"],
  single: ["real", "12345.67"],
};
await db.query(`
  create unlogged table p (result numeric(60,2), raw text, missing numeric(19,2),
    ${Object.entries(COLUMNS).map(([name, [type]]) => `${name} ${type}`)});
  insert into p values (0, '98765432109876543.215', null, ${Object.values(COLUMNS).map(([, v]) => `'${v}'`)})`);

// A term is its SQL, its type as written, its exact value, and whether every step in it is exact.
const kindOf = (type) =>
  /int/.test(type) ? "integer" : /numeric/.test(type) ? "numeric" : "float";
const term = (sql, kind, value, exact = true) => ({ sql, kind, value, exact });
const LEAVES = [
  ...Object.entries(COLUMNS).map(([name, [type, value]]) =>
    term(name, kindOf(type), Q.parse(value)),
  ),
  ...["2", "3", "7", "100", "1000", "(-6)"].map((text) =>
    term(text, "integer", Q.parse(text.replace(/[()]/g, ""))),
  ),
  ...["0.5", "0.05", "1.005", "3.0", "12.00"].map((text) => term(text, "numeric", Q.parse(text))),
  term("(select max(n) from generate_series(100, 300) n where n < 102)", "integer", Q.parse("101")),
  term("raw::numeric", "numeric", Q.parse("98765432109876543.215")),
  term("$1::numeric", "numeric", Q.parse("0.125")),
];

const common = (...terms) =>
  ["float", "numeric", "integer"].find((k) => terms.some((t) => t.kind === k));
const built = (sql, kind, terms, work, exact = true) => {
  const values = terms.map((each) => each.value);
  // `undefined` stands for a division by zero.
  const value = values.includes(undefined) ? undefined : work(...values);
  const allExact = terms.every((each) => each.exact) && value !== undefined;
  return term(
    sql,
    kind,
    value,
    allExact && (exact === true || (exact !== false && exact(value, ...values))),
  );
};
const nonZero = (work) => (a, b) => (b.n === 0n ? undefined : work(a, b));
const ends = (a) => Q.fits(a, 1000, 100);
const numericOf = (a) => (a.kind === "float" ? `(${a.sql})::numeric` : a.sql);
const WHOLE = { sign: Q.sign, floor: Q.floor, ceil: Q.ceil, round: Q.round, trunc: Q.trunc };
const same = (a) => a;
const kept = (form, kind, exact) => (a) =>
  built(
    form.replace("@", () => a.sql),
    kind ?? a.kind,
    [a],
    same,
    exact,
  );
const whole = (name, work) => (a) =>
  built(`${name}(${a.sql})`, a.kind === "numeric" ? a.kind : "float", [a], work);
const places = (name, scale) => (a) =>
  built(`${name}(${numericOf(a)}, ${scale})`, "numeric", [a], Q.at(WHOLE[name], scale));
const halfEven = (a) =>
  Q.equal(Q.abs(Q.mod(a, Q.ratio(2n))), Q.ratio(1n, 2n)) ? Q.trunc(a) : Q.round(a);
const helper = (once) => (a) => {
  const rounded = helpers.round("x", { scale: 2, rounding: "halfEven", once });
  const sql = `(select ${helpers.render(rounded, String)} from (select ${a.sql} as x) s)`;
  return built(sql, "numeric", [a], Q.at(halfEven, 2));
};

const UNARY = [
  (a) => built(`(- ${a.sql})`, a.kind, [a], Q.neg),
  (a) => built(`abs(${a.sql})`, a.kind, [a], Q.abs),
  ...Object.entries(WHOLE).map(([name, work]) => whole(name, work)),
  ...[
    places("round", 2),
    places("round", 2),
    places("trunc", 2),
    places("round", 5),
    places("trunc", 0),
  ],
  ...[helper(false), helper(true)],
  kept("(@)::numeric", "numeric", true),
  kept("(@)::text::numeric", "numeric", ends),
  kept("(@)::numeric(40,2)", "numeric", (a) => Q.fits(a, 40, 2)),
  kept("(@)::bigint", "integer", (a) => Q.fits(a, 18, 0)),
  ...[kept("(@)::float8", "float", false), kept("(@)::real", "float", false)],
  kept("(@)::numeric::money::numeric", "numeric", false),
  kept("(@)::varchar(9)::numeric", "numeric", false),
  kept("(select @)", undefined, true),
  kept("(select x from (select @ as x) s)", undefined, true),
  kept("(select max(x) from (values (@), (null)) v (x))", undefined, true),
  kept("(array[@])[1]", undefined, ends),
  (a) => built(`coalesce(missing, ${a.sql})`, a.kind === "float" ? "float" : "numeric", [a], same),
];
const infix = (sign, work, exact) => (a, b) =>
  built(`(${a.sql} ${sign} ${b.sql})`, common(a, b), [a, b], work, exact);
const quotient = (a, b) =>
  infix("/", nonZero(Q.div), common(a, b) !== "integer" || ((q) => q.d === 1n))(a, b);
const either = (form, work) => (a, b) => built(form(a.sql, b.sql), common(a, b), [a, b], work);
const BINARY = [
  ...[
    infix("+", Q.add),
    infix("-", (a, b) => Q.add(a, Q.neg(b))),
    infix("*", Q.mul),
    infix("*", Q.mul),
  ],
  ...[quotient, quotient, quotient],
  (a, b) => {
    const kind = common(a, b) === "integer" ? "integer" : "numeric";
    return built(
      `(${numericOf(a)} % ${numericOf(b)})`,
      kind,
      [a, b],
      nonZero(Q.mod),
      (_, x, y) => ends(x) && ends(y),
    );
  },
  either(
    (a, b) => `least(${a}, ${b})`,
    (a, b) => (Q.less(a, b) ? a : b),
  ),
  either(
    (a, b) => `greatest(${a}, ${b})`,
    (a, b) => (Q.less(a, b) ? b : a),
  ),
  either((a, b) => `coalesce(${a}, ${b})`, same),
  either(
    (a, b) => `case when qty < 0 then ${a} else ${b} end`,
    (_, b) => b,
  ),
  (a, b) => {
    const sql = `(select avg(x) from (select ${a.sql} union all select ${b.sql}) v (x))`;
    const mean = (x, y) => Q.div(Q.add(x, y), Q.ratio(2n));
    return built(sql, common(a, b) === "float" ? "float" : "numeric", [a, b], mean);
  },
  (a) => built(`nullif(${a.sql}, double * 7.0001)`, "float", [a], same),
];

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.constantFrom(...LEAVES),
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom(...UNARY), tie("tree")).map(([f, a]) => f(a)),
    },
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...BINARY), tie("tree"), tie("tree"))
        .map(([f, a, b]) => f(a, b)),
    },
  ),
}));
const write = fc
  .tuple(fc.constantFrom(same, places("round", 2), places("trunc", 2)), tree)
  .map(([f, a]) => f(a));

// What Kysely's map would say: the NUMERIC columns with a scale, and nothing of the others.
const declared = [
  ["result", 60, 2],
  ["big", 19, 2],
  ["price", 19, 2],
  ["fine", 30, 6],
  ["rate", 9, 6],
];
const columns = declared.map(([name, p, s]) => ({ name, numeric: numeric(p, s) }));
const map = declaredCatalog(({ name }) => (name === "p" ? { columns, partial: true } : undefined));

const DOORS = {
  "the live catalog": (text, values) => cleared(text, values),
  declarations: async (text, values) => analyse(readScript(text), map).judge(values).text,
  "declarations and then the live catalog": async (text, values) =>
    cleared(analyse(readScript(text), map).judge(values).text, values),
};

/** Errors that stock Postgres gives too: a division by zero, and an integer that overflows. */
const isStock = ({ code, message }) =>
  code === "22012" || /^(?:integer|bigint) out of range/.test(message);

test.each(Object.keys(DOORS))(
  "with %s, a write is stored exactly or refused, and stored if it is exact and fits",
  { timeout: 120_000 + CASES * 100 },
  async (name) => {
    const faults = [];
    const counts = { stored: 0, refused: 0 };
    for (let done = 0; done < CASES; done += 500) {
      const seed = fc.readConfigureGlobal().seed + done;
      for (const { sql, value, exact } of await fc.sample(write, { numRuns: 500, seed })) {
        const text = `update p set result = ${sql} returning result`;
        const values = sql.includes("$1") ? ["0.125"] : [];
        try {
          const sent = await DOORS[name](text, values);
          if (name !== "declarations" && (await cleared(sent, values)) !== sent)
            faults.push(`rewritten twice: ${sql}`);
          const [{ result }] = (await client.query(sent, values)).rows;
          counts.stored++;
          // A branch that is not taken may divide by zero.
          if (value && !Q.equal(Q.parse(result), value)) faults.push(`stored ${result}: ${sql}`);
        } catch (thrown) {
          const error = helpers.fromServerError(thrown) ?? thrown;
          const overflows = error.code === "22003" && !(value && Q.fits(value, 60, 2));
          if (isStock(error) || overflows) continue;
          counts.refused++;
          // Two undeclared columns may be dates, so their difference is refused if it is a float.
          const undeclared =
            name === "declarations" && error.code === "LOSSY_SOURCE" && sql.includes(" - ");
          const wrongly =
            error.name !== "FixedError" || (exact && Q.fits(value, 60, 2) && !undeclared);
          if (wrongly) faults.push(`${error.message.slice(0, 120)}: ${sql}`);
        }
      }
      await client.query("vacuum p");
    }
    expect(
      faults.sort((a, b) => a.length - b.length).slice(0, 12),
      `${faults.length} faults`,
    ).toEqual([]);
    expect(Math.min(counts.stored, counts.refused)).toBeGreaterThan(CASES / 5);
    if (process.env.PGFIXED_CASES) console.log(name, counts);
  },
);
