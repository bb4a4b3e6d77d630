// The engine's own parser against Postgres's, which libpg-query holds.
import fs from "node:fs";
import { numeric } from "@pgfixed/core";
import {
  analyse,
  declaredCatalog,
  loadParser,
  readAnyScript,
  readOperand,
  readScript,
} from "@pgfixed/guard/internal";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { descendants } from "../src/syntax/nodes.ts";
import { readWithPostgres } from "../src/syntax/script.ts";

await loadParser();

/** A tree without what only one of the parsers keeps: spans, and the shape of tests and unions. */
function plain(node) {
  if (Array.isArray(node)) return node.map(plain);
  if (typeof node !== "object" || node === null) return node;
  if (node.kind === "test") return "test";
  if (node.kind === "define-table") return { kind: "other" };
  if (node.kind === "number")
    return (node.text[0] === "-" ? -1 : 1) * Number(node.text.replace(/[_]|^-/g, "")) + 0;
  const { start: _, end: __, conditions: ___, groups: ____, ...rest } = node;
  const flat = (arm) => (arm.kind === "union" && !arm.with ? arm.arms.flatMap(flat) : [arm]);
  if (rest.arms) rest.arms = rest.arms.flatMap(flat);
  if (rest.kind === "call") rest.name = rest.name.name.replace(/^[blr]trim$/, "trim");
  if (rest.modifiers && /^(interval|bit)$/.test(rest.name.name)) rest.modifiers = [];
  const entries = Object.entries(rest).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, plain(value)]));
}

const commands = (script) =>
  script?.statements.map(({ command, writes }) => [plain(command), writes]);

function byPostgres(text) {
  try {
    return readWithPostgres(text);
  } catch {
    return undefined;
  }
}

const ATOMS = [
  ...[
    "a",
    "t.b",
    '"A b"',
    "s.t.c",
    "value",
    "É",
    "$1",
    "$12",
    "null",
    "true",
    "current_date",
    "t.order",
  ],
  ...[
    "1",
    "1.50",
    ".5",
    "5.",
    "1e-3",
    "1_000",
    "0x1F",
    "99999999999",
    "''",
    "'it''s'",
    "E'\\'\\x41\\n'",
  ],
  ...[
    "$$a$$",
    "$q$ $$ ' $q$",
    "'a'\n'b'",
    "date '2026-01-31'",
    "numeric(5,2) '1'",
    "interval '1' day",
  ],
  ...["timestamp with time zone 'now'", "double precision '1'", "char 'ab'", "count(*)", "array[]"],
];
const TYPES = [
  ...[
    "numeric",
    "decimal(19, 2)",
    "numeric(5,-2)[]",
    "int",
    "bigint array",
    "double precision",
    "float(10)",
  ],
  ...[
    "character varying(5)",
    "char",
    "s.cents",
    '"char"',
    "timestamp(3) without time zone",
    "real",
    "money",
  ],
];
const FORMS = [
  ...["+", "-", "*", "/", "%", "^", "||", "->>", "<", "<>", "!=", ">=", "and", "or", "*-"].map(
    (s) => `@ ${s} @`,
  ),
  ...[
    "@+@",
    "@-@",
    "@*@",
    "@ operator(pg_catalog.+) @",
    "@ operator(s.*) @",
    "- @",
    "+ @",
    "~ @",
    "not @",
    "(@)",
  ],
  ...[
    "@::T",
    "cast(@ as T)",
    "@ is null",
    "@ is not distinct from @",
    "@ between @ and @",
    "@ not in (@, @)",
  ],
  ...["@ like @ escape @", "@ = any (@)", "@ at time zone @", '@ collate "C"', "exists (select @)"],
  ...[
    "f(@, @)",
    "s.f(x => @)",
    "coalesce(@, @)",
    "nullif(@, @)",
    "greatest(@)",
    "left(@, @)",
    "extract(year from @)",
  ],
  ...[
    "sum(distinct @ order by @) filter (where @) over (partition by @ rows 1 preceding)",
    "f(variadic @)",
  ],
  ...[
    "mode() within group (order by @ desc nulls last)",
    "substring(@ from @ for @)",
    "trim(both @ from @)",
  ],
  ...["position(a in (@))", "json_value(@, '$.a' returning T default @ on empty null on error)"],
  ...[
    "case when @ then @ end",
    "case @ when @ then @ else @ end",
    "array[@, @]",
    "array[[@], [@]]",
    "(@, @)",
  ],
  ...[
    "row(@)",
    "(@)[@]",
    "a[@:]",
    "(@).f",
    "(select @)",
    "((select @) + @)",
    "array(select @ x from u)",
  ],
  ...["((select @) union all select @ order by 1)", "/* a /* b */ */ @ -- c\n"],
];
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof({ maxDepth: 4, depthSize: "medium" }, fc.constantFrom(...ATOMS), {
    weight: 4,
    arbitrary: fc
      .tuple(
        fc.constantFrom(...FORMS),
        fc.constantFrom(...TYPES),
        ...Array(4).fill(tie("expression")),
      )
      .map(([form, type, ...parts]) =>
        form.replace("T", type).replace(/@/g, () => parts.pop() ?? "a"),
      ),
  }),
}));

test("it agrees with Postgres's on generated expressions, and knows where each part is", async () => {
  let compared = 0;
  for (const source of await fc.sample(expression, { numRuns: 2500 })) {
    const text = `update t set a = ${source} where ${source}`;
    const theirs = byPostgres(text);
    if (!theirs) continue;
    compared++;
    const ours = readScript(text);
    expect(commands(ours), text).toEqual(commands(theirs));
    // The text of a span, by itself, is the same expression.
    const parts = [...descendants(ours.statements[0].command.set)].filter(
      (node) => !("with" in node),
    );
    const part = parts.findLast((node) => node.kind === "operator" || node.kind === "cast");
    const alone =
      part && readWithPostgres(`update t set a = (${text.slice(part.start, part.end)}\n)`);
    expect(plain(alone?.statements[0].command.set[0].value), text).toEqual(plain(part));
  }
  expect(compared).toBeGreaterThan(1800);
});

const LEDGER = JSON.parse(
  fs.readFileSync(new URL("../../../test/writes/writes.json", import.meta.url)),
);
const STATEMENTS = [
  ...LEDGER.map(({ sql }) => sql),
  "insert into t as x (a[1], b.c, d[1:2]) overriding user value values (default, 1, 2) on conflict on constraint k do nothing",
  "insert into t (select 1) on conflict (a) where b do update set (a, b) = row(1, 2) returning with (old as o) o.*, a b",
  "update t set a = f(1, b => 2, c := 3) + g(x => 1) + h(variadic array[1])",
  "insert into t default values; insert into t table u; insert into t (a) ((values (1)) limit 1)",
  "update only t x set a = 1 from u natural left join v, lateral f(1) with ordinality g (p) where current of c",
  "update t set a = 1 from (u join v using (a) as j) w, rows from (f() as (a int), g()) r, x tablesample system (1)",
  "update t set a = 1 from a join b join c on true on true cross join ((select 1) union (select 2)) s",
  "update t set a = 1 from xmltable('/a' passing d columns n for ordinality, b numeric(5,2) path 'b') x",
  "update t set a = 1 from json_table(d, '$' columns (nested path '$' columns (b int, c real path '$'))) j",
  "with recursive r (n) as not materialized (select 1) cycle n set c using p delete from t using r returning *",
  "merge into t using u on a when not matched by source then delete when matched and b then do nothing when not matched then insert default values",
  "insert into t select distinct on (a) a as from, b limit_, (c).* from u group by grouping sets ((a), ()) having a window w as () order by a using < offset 1 rows fetch first 2 rows only",
  "insert into t select from u for no key update of u skip locked; select 1 into temp table x",
  "create temp table if not exists x (a) with (fillfactor = 10) on commit drop as execute p (1) with no data",
  "create table x (a numeric(5,2) generated always as (1) stored, primary key (a)); create view v as select 1",
  "create function f() returns int begin atomic select case when a then 1 end; update t set a = 1; end; table t",
  "create rule r as on insert to t do (update u set a = 1; update u set a = 2); prepare transaction 'x'",
  "explain (format json, analyze) update t set a = 1; explain update t set a = 1; explain (analyze off) table t",
  "copy (update t set a = 1 returning a) to stdout with csv; copy t from stdin; prepare p (int) as update t set a = $1",
  `update ${"é".repeat(40)} set "${"x".repeat(70)}" = 1;;`,
];

test("it agrees with Postgres's on whole statements", () => {
  for (const text of STATEMENTS)
    expect(commands(readScript(text)), text).toEqual(commands(readWithPostgres(text)));
});

const columns = ["a", "amount", "balance", "total"].map((name) => ({
  name,
  numeric: numeric(19, 2),
}));
const catalog = declaredCatalog(() => ({ columns, partial: true }));

test("a write in rare syntax is read by Postgres's, and proved or refused", async () => {
  const judge = async (value) =>
    analyse(await readAnyScript(`update t set a = ${value}, memo = U&'\\0041'`), catalog).judge([]);
  expect((await judge("a + 1.25")).changes).toEqual([]);
  await expect(judge("a + 1.255")).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  await expect(judge("a * a")).rejects.toMatchObject({ code: "UNCHECKED_WRITE" });
});

test("a value of unknown type that is cast to an array is converted as one", () => {
  const script = readScript("update t set a = string_to_array(memo, ',')::numeric[]");
  expect(analyse(script, catalog).judge([]).text).toContain("text::numeric[]");
});

test("mangled text gives only FixedErrors, and no write that Postgres sees is missed", async () => {
  const junk = fc.oneof(
    fc.constantFrom(...ATOMS, ..."()[],;'\"$*.:\\", "select", "as", "/*"),
    fc.string({ unit: "binary" }),
  );
  const change = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(fc.constant(""), junk));
  const mangled = fc
    .tuple(fc.constantFrom(...STATEMENTS), fc.array(change, { minLength: 1, maxLength: 3 }))
    .map(([text, changes]) => {
      const words = text.split(/(\W)/);
      for (const [at, count, insertion] of changes)
        words.splice(at % words.length, count, insertion);
      return words.join("");
    });
  const onlyOurs = (error) => expect(error.name, error.stack).toBe("FixedError");
  for (const text of await fc.sample(mangled, { numRuns: 4000 })) {
    await readAnyScript(text)
      .then((script) => analyse(script, catalog).judge(["1.5", 2, null]))
      .catch(onlyOurs);
    await (async () =>
      readOperand(text.slice(text.indexOf("=") + 1).split(" where")[0], {
        helper: "round",
      }))().catch(onlyOurs);
    const [ours, theirs] = [readScript(text), byPostgres(text)];
    if (ours && theirs) expect(commands(ours), text).toEqual(commands(theirs));
  }
});
