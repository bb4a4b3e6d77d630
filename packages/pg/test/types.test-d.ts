import { type Fixed, numeric } from "@pgfixed/core";
import { avg, exact, fixedTypes, sql, sum, total, withFixed } from "@pgfixed/pg";
import pg from "pg";
import { expectTypeOf, test } from "vitest";

test("withFixed keeps the type of what it is given", () => {
  expectTypeOf(withFixed(new pg.Pool())).toEqualTypeOf<pg.Pool>();
  expectTypeOf(withFixed(new pg.Client())).toEqualTypeOf<pg.Client>();
  expectTypeOf(withFixed({} as pg.PoolClient)).toEqualTypeOf<pg.PoolClient>();
  // @ts-expect-error: a URL is not a pool
  withFixed("postgres://");
});

test("fixedTypes takes and gives what pg calls types", () => {
  expectTypeOf(fixedTypes(pg.types)).toExtend<pg.CustomTypesConfig>();
  expectTypeOf(fixedTypes({} as pg.CustomTypesConfig)).toExtend<pg.CustomTypesConfig>();
});

test("a helper has its result's scale in its type", () => {
  expectTypeOf(avg("a", { scale: 4, rounding: "ceil" }).$type).toEqualTypeOf<Fixed<4> | null>();
  expectTypeOf(total("a", { scale: 2 }).$type).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(sum("a").$type).toEqualTypeOf<Fixed | null>();
  expectTypeOf(exact(sql`a * b`, numeric(5, -2)).$type).toEqualTypeOf<Fixed<0> | null>();
  // @ts-expect-error: a mean needs a scale
  avg("a", { rounding: "ceil" });
});
