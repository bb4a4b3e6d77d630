import { columnOf, type Table, type TableColumn } from "../catalog/catalog.ts";
import { roleOf } from "../catalog/functions.ts";
import { typeNamed } from "../catalog/types.ts";
import { type Alias, builtIn, type Source, type TableReference } from "../syntax/nodes.ts";
import { readScript } from "../syntax/script.ts";
import { element } from "./calls.ts";
import { choice } from "./choice.ts";
import { declaredField, populatedField } from "./documents.ts";
import {
  column,
  columnAt,
  columnNamed,
  isGap,
  reachOf,
  renamed,
  sideBySide,
  UNKNOWN_RELATION,
  within,
} from "./relations.ts";
import { field as fieldOf } from "./rows.ts";
import type { Reach, Relation, Scope } from "./scope.ts";
import { INTEGER, isNumber, memoized, ofType, UNKNOWN, type Value } from "./value.ts";

type SourceOf<K extends Source["kind"]> = Source & { readonly kind: K };

export function fromClause(sources: readonly Source[], scope: Scope): Reach[] {
  const reached: Reach[] = [];
  for (const source of sources) reached.push(reach(source, scope, [...reached]));
  return reached;
}

/** A table or a view, under its alias. */
export function tableRelation({ name, alias }: TableReference, scope: Scope): Relation {
  const table = scope.catalog.table(name);
  return aliased(table ? columnsOf(table, scope) : UNKNOWN_RELATION, alias, name.name);
}

function aliased(relation: Relation, alias: Alias | undefined, name?: string): Relation {
  return { ...renamed(relation, alias?.columns), name: alias?.name ?? name };
}

/** A view whose query was evaluated when it was made, and so keeps the tables that it named then. */
export interface EvaluatedView extends Table {
  readonly relation: Relation;
}

/** The columns of a table or a view, as a query reads them. */
export function columnsOf(table: Table | EvaluatedView, scope: Scope): Relation {
  if ("relation" in table) return table.relation;
  if (table.partial) {
    const find = (name: string): Value | undefined => {
      const found = columnOf(table, name);
      return found && ofType(found);
    };
    return { columns: [{ find, any: () => UNKNOWN }] };
  }
  const view = memoized(() => viewOf(table.definition, scope));
  const read = (declared: TableColumn, index: number): Value => {
    const stored = ofType(declared);
    if (!table.definition || !isNumber(stored)) return stored;
    // A view computes its values anew, so its steps count. None of them can be rewritten.
    const value = columnAt(view(), index);
    if (value.kind === "unknown") return stored;
    const { formula, steps, quotient, approximate } = value;
    return {
      ...stored,
      formula: stored.kind === "integer" ? stored.formula : formula,
      steps,
      quotient,
      approximate,
    };
  };
  return {
    columns: table.columns.map((each, index) => column(each.name, () => read(each, index))),
  };
}

function viewOf(text = "", outer: Scope): Relation {
  const command = readScript(text)?.statements[0]?.command;
  if (!command || !("with" in command)) return UNKNOWN_RELATION;
  return outer.relation(command, {
    ...outer,
    text,
    upkeep: undefined,
    levels: [],
    cte: () => undefined,
  });
}

/** `before` are the items to its left, which a function or a lateral subquery can refer to. */
function reach(source: Source, scope: Scope, before: readonly Reach[]): Reach {
  switch (source.kind) {
    case "table": {
      const { schema, name } = source.name;
      const cte = schema === undefined ? scope.cte(name) : undefined;
      return reachOf(cte ? aliased(cte, source.alias, name) : tableRelation(source, scope));
    }
    case "derived": {
      const inner = source.lateral ? within(scope, before) : scope;
      return reachOf(aliased(scope.relation(source.query, inner), source.alias));
    }
    case "functions":
      return reachOf(functions(source, within(scope, before)));
    case "join":
      return join(source, scope, before);
  }
}

function join(source: SourceOf<"join">, scope: Scope, before: readonly Reach[]): Reach {
  const left = reach(source.left, scope, before);
  const right = reach(source.right, scope, [...before, left]);
  const { columns } = sideBySide([left.all, right.all]);
  const namesIn = ({ all }: Reach): string[] =>
    all.columns.flatMap((item) => (isGap(item) ? [] : item.name));
  const natural = source.using === "natural";
  const shared =
    source.using === "natural"
      ? namesIn(left).filter((name) => namesIn(right).includes(name))
      : source.using;
  const merged = shared.map((name) =>
    column(name, () =>
      choice(
        "either",
        [left, right].map(({ all }) => columnNamed(all, name, scope) ?? UNKNOWN),
        scope,
      ),
    ),
  );
  const rest = columns.filter((item) => isGap(item) || !shared.includes(item.name));
  // The shared columns come first, and nobody knows how many a gap has.
  const unplaced = natural && columns.some(isGap) ? UNKNOWN_RELATION.columns : [];
  const all = { columns: [...unplaced, ...merged, ...rest] };
  if (source.alias) return reachOf(aliased(all, source.alias));
  const using = source.usingAlias ? [{ columns: merged, name: source.usingAlias }] : [];
  return { all, named: [...left.named, ...right.named, ...using] };
}

function functions({ calls, ordinality, alias }: SourceOf<"functions">, scope: Scope): Relation {
  const nameOf = ({ call }: (typeof calls)[number]): string =>
    call.kind === "call" ? call.name.name : "";
  const parts = calls.map((each): Relation => {
    const { call, columns } = each;
    const role = call.kind === "call" ? roleOf(builtIn(call.name)) : undefined;
    const args = call.kind === "call" ? call.args : [];
    const argument = (index: number): Value =>
      args[index] ? scope.evaluate(args[index], scope) : UNKNOWN;
    const document = memoized(() => argument(role === "populate" ? 1 : 0));
    if (columns) {
      const reads = role === "record" || role === "populate";
      return {
        columns: columns.map(({ name, type }) =>
          column(name, () =>
            reads
              ? declaredField(document(), name, type, scope)
              : ofType(typeNamed(type, scope.catalog)),
          ),
        ),
      };
    }
    const rowType = role === "populate" ? fieldsOf(argument(0), scope) : undefined;
    if (rowType) {
      return {
        columns: rowType.map((field) =>
          column(field.name, () => populatedField(document(), field.name, field)),
        ),
      };
    }
    // `unnest(a, b)` gives a column for each array.
    const values =
      role === "unnest"
        ? args.map((_, index) => element(argument(index)))
        : [scope.evaluate(call, scope)];
    const alone = calls.length === 1 && values.length === 1;
    return sideBySide(
      values.map((value) => resultColumns(value, (alone && alias?.name) || nameOf(each), scope)),
    );
  });
  if (ordinality) parts.push({ columns: [column("ordinality", () => INTEGER)] });
  return aliased(sideBySide(parts), alias, calls[0] && nameOf(calls[0]));
}

/** The one column of a function's result, or the fields of a row. */
function resultColumns(result: Value, name: string, scope: Scope): Relation {
  // An expression cannot stand in `from`, so nothing can be put around the call itself.
  const value = { ...result, site: undefined };
  const fields = fieldsOf(value, scope);
  if (fields)
    return {
      columns: fields.map((field) => column(field.name, () => fieldOf(value, field.name, scope))),
    };
  const mayBeRow = value.kind === "unknown" && !value.type;
  return { columns: [mayBeRow ? { any: () => value } : column(name, () => value)] };
}

function fieldsOf({ type }: Value, { catalog }: Scope): readonly TableColumn[] | undefined {
  const table = type?.fields && catalog.table(type.fields);
  return table?.partial ? undefined : table?.columns;
}
