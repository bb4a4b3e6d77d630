import type { Node, RangeVar, ResTarget } from "libpg-query";
import type { NumericColumn } from "../column.ts";
import type { Formula } from "../formula.ts";
import type { Catalog, QualifiedName, Table, TableColumn } from "./catalog.ts";
import { as, names } from "./parser.ts";
import { columnAt, type Relation } from "./scope.ts";
import { asNumeric, type Cast, type Loss, UNKNOWN, type Value } from "./value.ts";

/** One value that a statement puts in one NUMERIC column. `checkWrites` judges it. */
export interface Write {
  readonly column: NumericColumn;
  /** Whether the server itself refuses what does not fit the column. */
  readonly strict: boolean;
  /** The value, or each element of it. A parameter or a literal in it may be an array. */
  readonly formula: Formula;
  /** The literals and parameters that go into it, of which none may be a float or NaN. */
  readonly inputs: readonly Formula[];
  readonly casts: readonly Cast[];
  readonly loss: Loss | undefined;
  /** How many checks of the SQL helpers the server will make on it. */
  readonly serverChecks: number;
  /** Where the constants are the text of composite values: the way to the field, by position. */
  readonly field: readonly number[];
}

/** The table that a statement writes to. A value is worked out only for a column that needs it. */
export class Target {
  readonly #name: QualifiedName;
  readonly #table: Table | undefined;
  readonly #catalog: Catalog;
  readonly #findings: { writes: Write[]; unresolved: boolean };

  constructor(
    range: RangeVar,
    catalog: Catalog,
    findings: { writes: Write[]; unresolved: boolean },
  ) {
    this.#name = { schema: range.schemaname, name: range.relname ?? "" };
    this.#table = catalog.table(this.#name);
    this.#catalog = catalog;
    this.#findings = findings;
  }

  /** An assignment to `column`, `column[1]` or `column.field`. */
  put({ name, indirection }: ResTarget, value: () => Value): void {
    let column = this.#table?.columns.find((candidate) => candidate.name === name);
    let label = `${this.#name.name}.${name}`;
    for (const field of names(indirection).filter(Boolean)) {
      column = this.#fieldsOf(column).find((candidate) => candidate.name === field);
      label += `.${field}`;
    }
    if (column) this.#add(column, label, value, []);
    else this.#findings.unresolved = true;
  }

  /** A row for the listed columns, or for the table's own from the left. */
  putRow(listed: readonly Node[] | undefined, work: () => Relation): void {
    let relation: Relation | undefined;
    const row = (): Relation => (relation ??= work());
    if (listed) {
      listed.forEach((node, index) => {
        this.put(as("ResTarget", node) ?? {}, () => columnAt(row(), index));
      });
      return;
    }
    const { columns = [] } = this.#table ?? {};
    const width = row().others ? columns.length : row().columns.length;
    if (!this.#table || width > columns.length) this.#findings.unresolved = true;
    columns.slice(0, width).forEach(({ name }, index) => {
      this.put({ name }, () => columnAt(row(), index));
    });
  }

  #add(column: TableColumn, name: string, work: () => Value, field: readonly number[]): void {
    if (column.numeric) {
      const { formula, inputs = [], casts = [], markers = [], loss } = asNumeric(work());
      this.#findings.writes.push({
        column: { name, type: column.numeric },
        strict: column.strict ?? false,
        formula,
        inputs: field.length > 0 ? [] : inputs,
        casts,
        loss,
        serverChecks: markers.length,
        field,
      });
    }
    this.#fieldsOf(column).forEach((inner, index) => {
      if (!inner.numeric && !inner.fields) return;
      const label = `${name}.${inner.name}`;
      const { formula, rows = [] } = work();
      this.#add(inner, label, () => ({ formula }), [...field, index]);
      for (const row of rows) this.#add(inner, label, () => row[index] ?? UNKNOWN, []);
    });
  }

  #fieldsOf(column: TableColumn | undefined): readonly TableColumn[] {
    return (column?.fields && this.#catalog.table(column.fields)?.columns) ?? [];
  }
}
