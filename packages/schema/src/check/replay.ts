import type { RangeVar } from "libpg-query";
import { holdsAmounts, suggestsMoney } from "../amounts.ts";
import type { ColumnType } from "../column-type.ts";
import type { Change } from "./change.ts";
import { type Catalog, type ModelColumn, type ModelTable, SchemaModel } from "./schema-model.ts";
import type { Statement } from "./statements.ts";
import { relationName } from "./syntax.ts";

/** A strict column that a file leaves plain. */
export interface Loosening {
  readonly label: string;
  readonly from: ColumnType;
  readonly to: ColumnType | undefined;
}

/** Something in a file that calls for a verdict. */
export type Event = Pick<Statement, "line" | "allowed" | "text"> & { readonly file: string } & (
    | { readonly change: Change }
    | { readonly loosening: Loosening }
    | { readonly opaque: string }
    | { readonly warning: string }
  );

/** A file, parsed. */
export interface Script {
  readonly path: string;
  readonly statements: readonly Statement[];
}

const NO_DATABASE = "no database was given";

/** A model of the schema, and the events so far. `follow.ts` takes it through the statements. */
export class Replay {
  readonly model: SchemaModel;
  readonly #connected: boolean;
  readonly #dropped = new Map<string, Change>();
  #events: (Event & { readonly perhaps?: boolean })[] = [];
  #place = { file: "", line: 0, allowed: false, text: "", perhaps: false };
  // What a later statement of the same file may yet put right.
  readonly #loosened = new Map<ModelColumn, Event>();
  readonly #unconverted = new Map<ModelColumn, Change>();

  /** Starts from the catalog, or with none from what the files declare. */
  constructor(catalog: Catalog | undefined, searchPath: readonly string[] = ["public"]) {
    this.model = new SchemaModel(catalog ?? { columns: [], domains: [], searchPath });
    this.#connected = catalog !== undefined;
  }

  /** Whether the statement in hand is in a DO block, where it may not run. */
  get perhaps(): boolean {
    return this.#place.perhaps;
  }

  /** Notes which statement is in hand. */
  enter(file: string, statement: Statement): void {
    const { line, allowed, text } = statement;
    this.#place = {
      file,
      line,
      allowed,
      text,
      perhaps: "node" in statement && !!statement.perhaps,
    };
  }

  /** Notes that a file has ended. */
  endFile(): void {
    this.model.searchPath = this.model.defaultPath;
    this.#loosened.clear();
    this.#unconverted.clear();
    // An application may write between one file and the next.
    if (this.#connected) return;
    for (const table of this.model.tables.values()) {
      table.derived = false;
      for (const column of table.columns.values()) column.contents = { unseen: NO_DATABASE };
    }
  }

  /** Takes the events so far that concern amounts. */
  takeEvents(): Event[] {
    const events = this.#events.filter(
      (event) => !("change" in event) || concernsAmounts(event.change),
    );
    this.#events = [];
    return events.map(({ perhaps, ...event }) => {
      if (!perhaps || !("change" in event)) return event;
      const { change, ...place } = event;
      const opaque = `This DO block may change ${change.label}. Take the statement out of the block.`;
      return { ...place, opaque };
    });
  }

  record(change: Change): void {
    this.#events.push({ ...this.#place, change });
    const { action, label, outcome } = change;
    if (action === "insert" || !outcome || !("value" in outcome)) return;
    if (outcome.value.arithmetic === "none") return;
    // As in `alter … type numeric(19,2); update entry set cents = cents / 100`.
    for (const [column, earlier] of this.#unconverted) {
      if (this.#labelOf(column) === label) earlier.minorUnits = undefined;
    }
  }

  /** Notes that `change` leaves a column's minor units as they are, unless the file goes on. */
  leaveUnconverted(column: ModelColumn, change: Change, minorUnits: number): void {
    change.minorUnits = minorUnits;
    this.#unconverted.set(column, change);
  }

  /** Gives a column a new type. If it was strict, the file has until its end to make it so again. */
  retype(column: ModelColumn, label: string, to: ColumnType | undefined): void {
    const from = column.type;
    column.type = to;
    if (to?.strict) this.#forgive(column);
    else if (from?.strict) {
      const event = { ...this.#place, loosening: { label, from, to } };
      this.#loosened.set(column, event);
      this.#events.push(event);
    }
  }

  opaque(reason: string): void {
    this.#events.push({ ...this.#place, opaque: reason });
  }

  /** Notes a step that goes wrong only past the 15th digit of a value. */
  warn(cause: string): void {
    this.#events.push({ ...this.#place, warning: cause });
  }

  /** Notes that the statement in hand could not run on the schema as it is. */
  contradict(): void {
    if (!this.perhaps) this.model.contradicted = true;
  }

  /** The table that a statement changes. One that nothing declares is taken to exist. */
  table(relation: RangeVar | undefined): ModelTable {
    const name = relationName(relation);
    const table = this.model.findTable(name);
    if (!table) this.contradict();
    return table ?? this.model.addTable(name, true);
  }

  /** The column that a statement changes. One that nothing declares is taken to exist. */
  column(table: ModelTable, name: string): ModelColumn {
    let column = table.columns.get(name);
    if (column) return column;
    this.contradict();
    const missing = this.#connected
      ? "neither the database nor the files have"
      : "the files do not declare";
    column = {
      type: undefined,
      contents: { unseen: `${missing} ${this.model.label(table, name)}` },
    };
    table.columns.set(name, column);
    return column;
  }

  /** Whether something that is not in the model may exist all the same. */
  mayLack(table: ModelTable | undefined): boolean {
    return !this.#connected && (table?.partial ?? true);
  }

  /** Records that a column's values go. */
  discard(table: ModelTable, name: string): void {
    const { type, contents, stored } = this.column(table, name);
    const label = this.model.label(table, name);
    // A generated column can be computed again.
    const lost = stored?.generated ? {} : contents;
    const change: Change = {
      action: "drop",
      label,
      name,
      from: type,
      to: undefined,
      contents: lost,
    };
    this.model.vacated.push([[table.schema, table.name], name]);
    this.#dropped.set(label, change);
    this.#forgive(this.column(table, name));
    this.record(change);
  }

  /** Adds a column, which tells what a dropped one of that name was for. */
  add(table: ModelTable, name: string, column: ModelColumn): void {
    table.columns.set(name, column);
    const label = this.model.label(table, name);
    const dropped = this.#dropped.get(label);
    if (!dropped || dropped.to) return;
    dropped.to = column.type;
    column.type = dropped.from;
    this.retype(column, label, dropped.to);
  }

  #forgive(column: ModelColumn): void {
    const event = this.#loosened.get(column);
    if (event) this.#events = this.#events.filter((other) => other !== event);
  }

  #labelOf(column: ModelColumn): string | undefined {
    for (const table of this.model.tables.values()) {
      for (const [name, other] of table.columns) {
        if (other === column) return this.model.label(table, name);
      }
    }
    return undefined;
  }
}

function concernsAmounts({ action, name, from, to, contents }: Change): boolean {
  const origin = contents.source?.column;
  if (origin && holdsAmounts(origin.name, origin.type)) return true;
  if ([from, to].some((type) => type && holdsAmounts(name, type))) return true;
  if (!from && suggestsMoney(name)) return true;
  // A change of type is judged by its values, whatever the column is called. A column that is
  // dropped and added again has changed its type too.
  if (!to || (action !== "type" && action !== "drop")) return false;
  const kinds = [from?.kind, to.kind];
  return !kinds.includes("other") && kinds.some((kind) => kind === "float" || kind === "integer");
}
