import type { Fixed } from "@pgfixed/core";
import type { Fragment } from "@pgfixed/sql";
import { Sql } from "@prisma/client/runtime/client";

const EXPRESSION = Symbol.for("pgfixed.PrismaExpression");

/**
 * A `Prisma.Sql` whose value is a `Fixed<S>`, or `Empty`.
 *
 * ```ts
 * const mean: FixedSql<2, null> = avg("amount", { scale: 2, rounding: "halfEven" });
 * ```
 */
export interface FixedSql<S extends number = number, Empty extends null = null> extends Sql {
  /** The scale of the value, where it is known. */
  readonly scale: S | undefined;
  /** Not there at run time: it carries the type that `ResultOf` gives. */
  readonly $result?: { readonly value: Fixed<S> | Empty };
}

/**
 * What an expression is read as, for the row type of `$queryRaw`.
 *
 * ```ts
 * const mean = avg("amount", { scale: 2, rounding: "halfEven" });
 * type Row = { mean: ResultOf<typeof mean> }; // Fixed<2> | null
 * ```
 */
export type ResultOf<E extends FixedSql> = NonNullable<E["$result"]>["value"];

type SqlLike = Pick<Sql, "strings" | "values">;

/** Whether a value is a `Prisma.Sql`, of Prisma's ESM build or of its CommonJS one. */
export function isSql(value: unknown): value is Sql {
  const { strings, values } = Object(value) as Partial<Sql>;
  return Array.isArray(strings) && Array.isArray(values) && "text" in (value as Sql);
}

/** A fragment as an expression. Its operands are SQL, or values to bind. */
export function expression<S extends number, Empty extends null>(
  { strings, operands }: Fragment<unknown>,
  scale: number | undefined,
): FixedSql<S, Empty> {
  const sql = join({ strings: [...strings], values: [...operands] }, isSql);
  return Object.assign(sql, { [EXPRESSION]: true, scale: scale as S | undefined });
}

/**
 * The arguments of a raw query, with our expressions written into the text. A CommonJS client
 * knows only its own `Sql` class, and would bind ours as JSON.
 */
export function spliceExpressions(args: unknown): unknown {
  const isOurs = (value: unknown): value is Sql => EXPRESSION in Object(value);
  return isSql(args) && args.values.some(isOurs) ? join(args, isOurs) : args;
}

/** `sql` with the SQL among its values written into the text, whichever build of Prisma made it. */
export function flatten(sql: Sql): Sql {
  return sql.values.some(isSql) ? join(sql, isSql) : sql;
}

function join({ strings, values }: SqlLike, inlined: (value: unknown) => value is Sql): Sql {
  const own = (value: unknown): unknown =>
    inlined(value) ? join(value, (each): each is Sql => EXPRESSION in Object(each)) : value;
  return new Sql(strings, values.map(own));
}
