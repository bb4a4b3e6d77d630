import { quoteName } from "@pgfixed/sql";
import { quoteLiteral } from "@pgfixed/sql/internal";
import { describeType } from "../column-type.ts";
import { tableSql } from "../names.ts";
import { PINNED_SETTINGS, SCHEMAS, tablePathSql } from "../pinned.ts";
import { type ScriptedChange, withHeader } from "../script-header.ts";
import type { Blueprint, ColumnBlueprint } from "./blueprint.ts";
import { ATTACHMENTS, VIEWS } from "./dependents.ts";
import type { Locked } from "./in-place.ts";
import { convertedSql, unconvertedMessage } from "./minor-units.ts";
import { knownUsers, portableSql, UNIT_USERS } from "./portable.ts";
import { dollarQuoted, replaceSchema } from "./sql-text.ts";
import { SHADOW } from "./state.ts";
import { newTypeSql } from "./strict-column.ts";

// SQL that people keep is one DO block, so it is atomic in any runner and needs no markers between
// statements. For each table it converts the columns if they have their old types, does nothing if
// they have their new ones, and fails otherwise. Its variables start with `pgfixed_`.

/** The block for a migration file, which runs on any database that has the same history. */
export function portableBlock(blueprints: readonly Blueprint[]): string {
  return block(blueprints, true, portableSql);
}

/** The block that a plan shows, with the statements that it would run on this database. */
export function plannedBlock(blueprint: Blueprint, statements: Locked): string {
  return block([blueprint], false, () => statements);
}

/** How a block spells SQL that has the table's schema in it. */
interface Spelling {
  /** An expression for its text. */
  text(sql: string): string;
  /** A statement of PL/pgSQL that runs it. */
  run(sql: string): string;
}

const PIN_PATH = `set local search_path = ${PINNED_SETTINGS.search_path};`;

function block(
  blueprints: readonly Blueprint[],
  portable: boolean,
  statementsOf: (blueprint: Blueprint) => Locked,
): string {
  const columns = blueprints.flatMap((blueprint) => blueprint.columns);
  const finds = (column: ColumnBlueprint): string[] => {
    const { schema, table, visible } = column.change.column;
    return portable && visible ? [table] : [schema, table];
  };
  const tables = blueprints.map(({ columns: [first] }) =>
    quoteLiteral(finds(first).map(quoteName).join(".")),
  );
  const remakes = portable && blueprints.some(({ dependents }) => dependents.length > 0);
  const sweeps = portable && columns.some(({ change }) => change.minorUnits > 0);
  const widens = columns.some(({ surroundings }) => surroundings.callsUserCode);
  const code = [
    "declare",
    ...indented([
      `pgfixed_tables pg_catalog.regclass[] := array[${tables.join(", ")}];`,
      "pgfixed_path pg_catalog.text := pg_catalog.current_setting('search_path');",
      "pgfixed_digits pg_catalog.text := pg_catalog.current_setting('extra_float_digits');",
      "pgfixed_table pg_catalog.regclass; pgfixed_schema pg_catalog.text; pgfixed_text pg_catalog.text;",
      ...(remakes || sweeps ? ["pgfixed_tree pg_catalog.oid[]; pgfixed_row record;"] : []),
      ...(widens ? [`pgfixed_schemas pg_catalog.text := ${SCHEMAS};`] : []),
      ...(remakes ? REMAKE_VARIABLES : []),
    ]),
    "begin",
    ...indented([
      PIN_PATH,
      `set local extra_float_digits = ${PINNED_SETTINGS.extra_float_digits};`,
      ...blueprints.flatMap((blueprint, index) => [
        "",
        `pgfixed_table := pgfixed_tables[${index + 1}];`,
        ...tableCode(blueprint, statementsOf(blueprint), portable),
      ]),
      "",
      "perform set_config('extra_float_digits', pgfixed_digits, true);",
      "perform set_config('search_path', pgfixed_path, true);",
    ]),
    "end",
  ];
  const header = columns.map((column) => describe(column, finds(column)));
  return `do ${dollarQuoted(`\n${withHeader(header, code.join("\n"))}\n`, "pgfixed")}`;
}

function describe({ change, state }: ColumnBlueprint, table: string[]): ScriptedChange {
  const { column, to, target, rounding, minorUnits } = change;
  return {
    table,
    column: column.name,
    from: describeType(column.type),
    to: to.sql,
    array: target.array || undefined,
    rounding,
    minorUnits: minorUnits || undefined,
    domain: state.domain ?? undefined,
    check: target.check,
  };
}

function tableCode(blueprint: Blueprint, statements: Locked, portable: boolean): string[] {
  const { columns } = blueprint;
  const [
    {
      change: { column, to },
    },
  ] = columns;
  const spell = spelling(blueprint, portable);
  const labels = columns.map(({ change }) => change.column.label).join(", ");
  const expected = columns.map(
    ({ change }) => `${change.column.label} as ${describeType(change.column.type)}`,
  );
  const all = (test: (column: ColumnBlueprint, spell: Spelling) => string): string =>
    columns.map((each) => test(each, spell)).join("\n    and ");
  const widens = columns[0].surroundings.callsUserCode;
  const path = tablePathSql("pgfixed_table", "pgfixed_schemas");
  const onTable = (code: string[]): string[] =>
    widens ? [`perform set_config('search_path', ${path}, true);`, ...code, PIN_PATH] : code;
  const unsure = columns
    .filter(({ change }) => change.minorUnits > 0)
    .flatMap(({ change }) => [
      `execute ${spell.text(convertedSql(change))} into pgfixed_text;`,
      `if pgfixed_text is null then ${raise(unconvertedMessage(change))} end if;`,
    ]);
  return [
    "select relnamespace::regnamespace into pgfixed_schema from pg_class where oid = pgfixed_table;",
    spell.run(`lock table ${tableSql(column)} in share update exclusive mode`),
    `if ${attribute(`attname ~ '${SHADOW}$'`)} then`,
    `  ${raise(`${column.table} has an unfinished pgfixed migrate. Finish or abort it first.`)}`,
    `elsif ${all(hasNewType)} then`,
    ...indented([
      ...(unsure.length > 0 ? onTable(unsure) : []),
      `raise notice using message = ${quoteLiteral(`Already ${to.sql}: ${labels}.`)};`,
    ]),
    `elsif ${all(hasOldType)} then`,
    ...indented([
      ...moneyCode(columns),
      ...columns.flatMap((each) => freshnessCode(each, spell)),
      ...(portable ? takeOffCode(blueprint, spell) : []),
      ...onTable([
        ...[...statements.lock, ...statements.change].map(spell.run),
        ...(portable && blueprint.dependents.length > 0 ? [runEach("pgfixed_makes")] : []),
        spell.run(
          `analyze ${tableSql(column)} (${columns.map(({ tables }) => tables[0].column).join(", ")})`,
        ),
      ]),
    ]),
    "else",
    `  ${raise(`This migration expects ${expected.join(" and ")}, or every one of them as it leaves them. See what pgfixed migrate plans for ${labels}.`)}`,
    "end if;",
  ];
}

function spelling(
  { columns: [{ change }], tables: [table] }: Blueprint,
  portable: boolean,
): Spelling {
  if (!portable) return { text: (sql) => dollarQuoted(sql), run: (sql) => `${sql};` };
  const schemas = [
    quoteName(change.column.schema),
    table.name.slice(0, -table.bareName.length - 1),
  ];
  const text = (sql: string): string => {
    // Postgres text cannot hold a NUL, so one can stand for the schema meanwhile.
    const template = replaceSchema(sql, schemas, "\0");
    if (template === sql) return dollarQuoted(sql);
    const escaped = template.replaceAll("%", "%%").replaceAll("\0", () => "%1$s");
    return `pg_catalog.format(${dollarQuoted(escaped)}, pgfixed_schema)`;
  };
  return { text, run: (sql) => `execute ${text(sql)};` };
}

function hasNewType(column: ColumnBlueprint, spell: Spelling): string {
  const { change, oldChecks } = column;
  const { target } = change;
  const check = (name: string): string =>
    `exists (select from pg_constraint where conrelid = pgfixed_table and conname = ${quoteLiteral(name)})`;
  // A change of strictness alone may leave the type as it was.
  const gone = oldChecks
    .map(({ bareName = "" }) => bareName)
    .filter((name) => name !== target.check);
  return [
    hasType(column, newTypeSql(column), target.domain, spell),
    ...(target.check === undefined ? [] : [check(target.check)]),
    ...gone.map((name) => `not ${check(name)}`),
  ].join("\n    and ");
}

function hasOldType(column: ColumnBlueprint, spell: Spelling): string {
  return hasType(column, column.tables[0].type, column.change.column.type.domain, spell);
}

// At REPEATABLE READ, `pg_attribute` may predate a run of this block that has ended meanwhile, and
// cents would be divided twice. A query is planned by the catalog as it is now.
function freshnessCode({ change, tables: [table] }: ColumnBlueprint, spell: Spelling): string[] {
  if (!change.minorUnits) return [];
  const { name, label } = change.column;
  const query = `select pg_typeof((null::${table.name}).${table.column})::oid`;
  const same = attribute(`attname = ${quoteLiteral(name)} and atttypid = pgfixed_text::oid`);
  return [
    `execute ${spell.text(query)} into pgfixed_text;`,
    `if not ${same} then\n  ${raise(`${label} has just changed. Run this again.`)} end if;`,
  ];
}

function hasType(
  { change }: ColumnBlueprint,
  sql: string,
  domain: boolean,
  spell: Spelling,
): string {
  const type = domain
    ? `atttypid = to_regtype(${spell.text(sql)})`
    : `format_type(atttypid, atttypmod) = ${quoteLiteral(sql)}`;
  return attribute(`attname = ${quoteLiteral(change.column.name)} and ${type}`);
}

function attribute(condition: string): string {
  return `exists (select from pg_attribute where attrelid = pgfixed_table and ${condition})`;
}

// The integer that a `money` column stores has as many decimals as the session's locale says.
function moneyCode(columns: readonly ColumnBlueprint[]): string[] {
  const money = columns.find(({ change }) => change.column.type.kind === "money");
  if (!money) return [];
  const {
    surroundings: { moneyScale },
    state,
  } = money;
  const message = `This migration reads money with ${moneyScale} decimals, as lc_monetary ${state.lcMonetary} does. Set such a locale.`;
  return [`if scale(0::money::numeric) <> ${moneyScale} then ${raise(message)} end if;`];
}

const REMAKE_VARIABLES = [
  "pgfixed_drops pg_catalog.text[]; pgfixed_makes pg_catalog.text[]; pgfixed_own pg_catalog.text[];",
  "-- Find the views, triggers and policies on a column, with this database's own owners and grants.",
  `pgfixed_queries pg_catalog.text[] := array[${[VIEWS, ATTACHMENTS].map((it) => dollarQuoted(it)).join(", ")}];`,
];

// Refuses what may assume minor units and was not there to be planned for. Then drops the columns'
// dependents, and notes in `pgfixed_makes` how to make them anew.
function takeOffCode({ columns, dependents }: Blueprint, spell: Spelling): string[] {
  const steps = columns.flatMap((column) => {
    const {
      column: { name, label },
      minorUnits,
    } = column.change;
    const using = `using pgfixed_tree, ${quoteLiteral(name)}::name`;
    const known = `array[${knownUsers(column).map(spell.text).join(", ")}]::text[]`;
    const unforeseen = (what: string, when: string): string =>
      `  if ${when} then raise exception using message = ${what} || ${quoteLiteral(` on ${label} was not there when this migration was written. Write it anew with pgfixed migrate --sql.`)}; end if;`;
    const sweep = [
      `for pgfixed_text in execute ${dollarQuoted(UNIT_USERS)} ${using} loop`,
      unforeseen("pgfixed_text", `pgfixed_text <> all (${known})`),
      "end loop;",
    ];
    const remake = [
      "pgfixed_drops := '{}'; pgfixed_own := '{}';",
      "foreach pgfixed_text in array pgfixed_queries loop",
      `for pgfixed_row in execute pgfixed_text ${using} loop`,
      unforeseen(
        "pgfixed_row.label",
        `pgfixed_row."create" is null${minorUnits ? ` or pgfixed_row.label <> all (${known})` : ""}`,
      ),
      "  pgfixed_drops := pgfixed_row.drop || pgfixed_drops;",
      '  pgfixed_own := pgfixed_own || pgfixed_row."create" || pgfixed_row.properties;',
      "end loop; end loop;",
      runEach("pgfixed_drops"),
      "pgfixed_makes := pgfixed_own || pgfixed_makes;",
    ];
    return [...(minorUnits ? sweep : []), ...(dependents.length > 0 ? remake : [])];
  });
  if (steps.length === 0) return [];
  return [
    `pgfixed_tree := array(with recursive tree (oid) as (select pgfixed_table::oid
  union select inhrelid from tree join pg_inherits on inhparent = oid) select oid from tree);`,
    ...(dependents.length > 0 ? ["pgfixed_makes := '{}';"] : []),
    ...steps,
  ];
}

function runEach(list: string): string {
  return `foreach pgfixed_text in array ${list} loop execute pgfixed_text; end loop;`;
}

function raise(message: string): string {
  return `raise exception using message = ${quoteLiteral(`pgfixed: ${message}`)};`;
}

// Only the first line of each piece moves, since a later one may be inside a string.
function indented(pieces: readonly string[]): string[] {
  return pieces.map((piece) => piece && `  ${piece}`);
}
