import { columnOf, type QualifiedName, type Table, type TableColumn } from "../catalog/catalog.ts";
import { columnAt, isGap, widthOf } from "../evaluate/relations.ts";
import { type Relation, type Scope, siteOf } from "../evaluate/scope.ts";
import type { Obligations } from "../evaluate/steps.ts";
import { memoized, type Value } from "../evaluate/value.ts";
import type { OuterSelect } from "../rewrite/edit.ts";
import type { Place, Query, Span } from "../syntax/nodes.ts";
import { assign } from "./assignment.ts";
import { unnamedColumn } from "./unnamed-columns.ts";

/** What the writes of a text come to. */
export interface Findings {
  readonly obligations: Obligations;
  /** Whether a statement writes to something that the catalog does not know. */
  unresolved: boolean;
}

/** The table that a statement writes to. */
export class Target {
  readonly #name: QualifiedName;
  readonly #table: Table | undefined;
  readonly #scope: Scope;
  readonly #findings: Findings;

  constructor(name: QualifiedName, scope: Scope, findings: Findings) {
    this.#name = name;
    this.#table = scope.catalog.table(name);
    this.#scope = scope;
    this.#findings = findings;
  }

  /** An assignment to `column`, `column[1]` or `column.field`. */
  put({ column: name, fields, element }: Place, value: () => Value): void {
    const { catalog } = this.#scope;
    let column: TableColumn | undefined =
      this.#table?.written?.(name) ?? columnOf(this.#table, name);
    if (column?.unguarded) return;
    const label = [column?.label ?? `${this.#name.name}.${name}`, ...fields].join(".");
    for (const field of fields)
      column = columnOf(column?.fields && catalog.table(column.fields), field);
    if (!column) this.#findings.unresolved = true;
    else
      assign(
        { type: element ? { ...column, array: false } : column, label },
        value,
        catalog,
        this.#findings.obligations,
      );
  }

  /** A row for the listed places, or for the table's own columns from the left. */
  putRow(places: readonly Place[] | undefined, work: () => Relation): void {
    const row = memoized(work);
    this.#putAll(places, row, (index) => columnAt(row(), index));
  }

  /** The same for the rows of a query, whose checks go into a `select` around it. */
  putQuery(places: readonly Place[] | undefined, query: Query, scope: () => Scope): void {
    const rows = memoized(() => this.#scope.relation(query, scope()));
    const outer = memoized(() => [outerSelect(query, rows(), places?.length, this.#scope)]);
    this.#putAll(places, rows, (index) => {
      const [select] = outer();
      return {
        ...columnAt(rows(), index),
        site: select && { span: query, outer: { select, index } },
      };
    });
  }

  #putAll(
    places: readonly Place[] | undefined,
    row: () => Relation,
    at: (index: number) => Value,
  ): void {
    const table = this.#table;
    if (places) {
      for (const [index, place] of places.entries()) this.put(place, () => at(index));
    } else if (table?.partial) {
      const label = table.columns.find((column) => column.numeric);
      const name = label?.label ?? `${this.#name.name}.${label?.name}`;
      for (const index of row().columns.keys()) {
        this.#findings.obligations.add(unnamedColumn(at(index), index, this.#name, table), name);
      }
    } else {
      const columns = table?.columns ?? [];
      const width = widthOf(row()) ?? columns.length;
      if (!table || width > columns.length) this.#findings.unresolved = true;
      for (const [index, { name }] of columns.slice(0, width).entries()) {
        this.put({ column: name, fields: [], element: false }, () => at(index));
      }
    }
  }
}

/** `undefined` where the query's columns cannot all be listed, or Postgres will refuse their number. */
function outerSelect(
  query: Query,
  rows: Relation,
  listed: number | undefined,
  scope: Scope,
): OuterSelect | undefined {
  const width = widthOf(rows) ?? listed;
  if (width === undefined || width !== (listed ?? width) || !siteOf(query, scope)) return undefined;
  const constants = new Map<number, Span>();
  const gaps = rows.columns.filter(isGap).length;
  const gap = rows.columns.findIndex(isGap);
  for (const [index, item] of rows.columns.entries()) {
    if (isGap(item) || !item.constant) continue;
    if (gaps > 1 && index > gap) return undefined;
    // After a star of unknown width, places count from the end.
    constants.set(
      gaps > 0 && index > gap ? width - rows.columns.length + index : index,
      item.constant,
    );
  }
  return { span: query, width, constants };
}
