// Each case tries one path with one kind of value, and says what happened in a word or two. The
// suite asserts on those words, and `docs/guarantees.md` prints them.
import { isDeepStrictEqual } from "node:util";
import { Fixed, FixedError } from "@pgfixed/core";
import type { TestDatabase } from "@pgfixed/test-postgres/vitest";
import type { Column, Session } from "./driver.ts";
import { reset } from "./fixture.ts";
import { AMOUNT, asFixed, asSql, KINDS, type Kind, sameValue, type Text } from "./values.ts";

export interface Trial {
  readonly db: TestDatabase;
  readonly session: Session;
  readonly stock: boolean;
}

export interface Outcome {
  readonly word: string;
  /** What was returned or thrown, for the report of a failure. */
  readonly detail?: unknown;
}

export interface Case {
  readonly group: "Reads" | "Writes" | "Computed writes";
  readonly path: string;
  readonly kind: Kind;
  /** The oldest Postgres that has the path and the kind. */
  readonly since: number;
  /** What pgfixed has to do: one of these words. */
  readonly required: readonly string[];
  /** `undefined` where the library has no such path. */
  run(trial: Trial): Promise<Outcome | undefined>;
}

const READS: Record<keyof Session["reads"], string> = {
  select: "Select",
  returning: "`RETURNING`",
  toMany: "Relation, to many",
  toOne: "Relation, to one",
  deep: "Relation, three deep",
  stream: "Cursor or stream",
  raw: "Raw SQL",
};

const WRITES: Record<keyof Session["writes"], string> = {
  insert: "Insert",
  insertMany: "Insert of many rows",
  update: "Update",
  upsert: "Upsert",
  transaction: "In a transaction",
  merge: "`MERGE`",
  cte: "In a CTE",
  prepared: "Prepared statement",
  nested: "Nested write",
  raw: "Raw SQL",
};

function read(path: keyof Session["reads"], kind: Kind): Case {
  const { column, value, written = value } = kind;
  return {
    group: "Reads",
    path: READS[path],
    kind,
    since: kind.since ?? 0,
    // Raw SQL gives some libraries no column to go by, so a value may come as written, or as text.
    required: path === "raw" ? ["`Fixed`", "`Fixed`, as written", "string"] : ["`Fixed`"],
    async run({ db, session }) {
      const select = session.reads[path];
      if (!select) return undefined;
      await reset(db);
      await db.query(`update entry set "${column}" = '${asSql(written)}'`);
      return select(column).then(
        (detail) => ({ word: describeRead(detail, value), detail }),
        failure,
      );
    },
  };
}

function describeRead(got: unknown, value: Text): string {
  if (!sameValue(got, value)) return "**loses digits**";
  const first = [got].flat(6).find((item) => item !== null);
  if (Fixed.isFixed(first)) {
    return isDeepStrictEqual(got, asFixed(value)) ? "`Fixed`" : "`Fixed`, as written";
  }
  if (typeof first === "number") return "float";
  return typeof first === "string" ? "string" : "`Decimal`";
}

function write(path: keyof Session["writes"], kind: Kind): Case {
  const { column, value, written = value, unfit, code = "SCALE_EXCEEDED" } = kind;
  return {
    group: "Writes",
    path: WRITES[path],
    kind,
    since: Math.max(kind.since ?? 0, path === "merge" ? 15 : 0),
    required: [unfit === undefined ? "exact" : `\`${code}\``],
    async run({ db, session, stock }) {
      const put = session.writes[path];
      if (!put) return undefined;
      const send = (text: Text) => async () => put(column, stock ? text : asFixed(text));
      await reset(db);
      const fitting = await arrives(db, column, value, send(written));
      if (fitting.word !== "exact" || unfit === undefined) return fitting;
      await reset(db);
      return isRefused(db, column, send(unfit));
    },
  };
}

function computed(
  path: string,
  pick: (session: Session, stock: boolean) => ((operand: string) => Promise<unknown>) | undefined,
  [fitting, result, unfit]: [string, string, string],
  required = ["`SCALE_EXCEEDED`", "`UNCHECKED_WRITE`"],
): Case {
  return {
    group: "Computed writes",
    path,
    kind: AMOUNT,
    since: 0,
    required,
    async run({ db, session, stock }) {
      const compute = pick(session, stock);
      if (!compute) return undefined;
      const start = async () => {
        await reset(db);
        await db.query("update entry set amount = 10.10, small = 10.10, rate = 1.0050");
      };
      await start();
      const outcome = await arrives(db, "amount", result, () => compute(fitting));
      if (outcome.word !== "exact") return outcome;
      await start();
      return isRefused(db, "amount", () => compute(unfit));
    },
  };
}

function by(name: "add" | "multiply" | "divide" | "checkedMultiply") {
  return (session: Session, stock: boolean) => async (operand: string) =>
    session.computed[name](stock ? operand : asFixed(operand));
}

async function stored(db: TestDatabase, column: Column): Promise<unknown[]> {
  const rows = await db.query(`select "${column}"::text from entry order by id`);
  return rows.map((row) => row[column]);
}

async function arrives(
  db: TestDatabase,
  column: Column,
  value: Text,
  work: () => Promise<unknown>,
): Promise<Outcome> {
  try {
    await work();
  } catch (detail) {
    return { word: "fails on a value that fits", detail };
  }
  const [last] = await db.query(
    `select "${column}"::text = '${asSql(value)}' or "${column}" = '${asSql(value)}' as same
     from entry order by id desc limit 1`,
  );
  return { word: last?.same ? "exact" : "**changes it**", detail: await stored(db, column) };
}

async function isRefused(
  db: TestDatabase,
  column: Column,
  work: () => Promise<unknown>,
): Promise<Outcome> {
  const before = await stored(db, column);
  const outcome = await work().then(() => ({ word: "**rounds**", detail: undefined }), failure);
  if (outcome.detail === undefined) return outcome;
  if (!isDeepStrictEqual(await stored(db, column), before)) return { word: "**half written**" };
  const { detail } = outcome;
  // Prisma's own name for the table is the model's.
  const unnamed =
    detail instanceof FixedError && detail.column?.toLowerCase() !== `entry.${column}`;
  return unnamed ? { word: `${outcome.word}, unnamed`, detail } : outcome;
}

function failure(detail: unknown): Outcome {
  return { word: detail instanceof FixedError ? `\`${detail.code}\`` : "error", detail };
}

const keys = <T extends object>(paths: T) => Object.keys(paths) as (keyof T)[];

export const CASES: readonly Case[] = [
  ...keys(READS).flatMap((path) => KINDS.map((kind) => read(path, kind))),
  ...keys(WRITES).flatMap((path) => KINDS.map((kind) => write(path, kind))),
  computed("`amount + $1`", by("add"), ["0.5", "10.60", "1.005"], ["`SCALE_EXCEEDED`"]),
  computed("`amount * $1`", by("multiply"), ["3", "30.30", "1.05"]),
  computed("`amount / $1`", by("divide"), ["0.5", "20.20", "3"]),
  computed(
    "`amount * $1`, checked in the server",
    by("checkedMultiply"),
    ["1.5", "15.15", "1.05"],
    ["`SCALE_EXCEEDED`", "`SCALE_EXCEEDED`, unnamed", "error"],
  ),
  computed(
    "`INSERT … SELECT`",
    ({ computed: { insertSelect } }) =>
      insertSelect && (async (column) => insertSelect(column as "rate" | "small")),
    ["small", "10.10", "rate"],
  ),
];
