import type { FuncCall, Node, RangeVar } from "libpg-query";
import { holdsAmounts, suggestsMoney } from "../amounts.ts";
import { joinName } from "../names.ts";
import type { Change } from "./change.ts";
import { drop, move, rename } from "./follow-names.ts";
import { alterTable, createTable, createTableAs } from "./follow-tables.ts";
import { followWrites } from "./follow-writes.ts";
import { type Catalog, type ModelColumn, type ModelTable, SchemaModel } from "./schema-model.ts";
import type { Statement } from "./statements.ts";
import { descendants, literal, nameParts, relationName } from "./syntax.ts";
import { domainType } from "./type-name.ts";

/** Something in a file that calls for a verdict. */
export type Event = {
  readonly file: string;
  readonly line: number;
  readonly allowed: boolean;
} & ({ readonly change: Change } | { readonly opaque: string });

/** A file, parsed. */
export interface Script {
  readonly path: string;
  readonly statements: readonly Statement[];
}

const NO_DATABASE = "no database was given";

/** Follows migrations statement by statement on a model of the schema. It runs nothing. */
export class Replay {
  readonly model: SchemaModel;
  readonly #connected: boolean;
  readonly #dropped = new Map<string, Change>();
  #events: (Event & { readonly perhaps?: boolean })[] = [];
  #place = { file: "", line: 0, allowed: false, perhaps: false };

  /** Starts from the catalog, or with none from what the files declare. */
  constructor(catalog: Catalog | undefined, searchPath: readonly string[] = ["public"]) {
    this.model = new SchemaModel(catalog ?? { columns: [], domains: [], searchPath });
    this.#connected = catalog !== undefined;
  }

  /** Whether the statement in hand is in a DO block, where it may not run. */
  get perhaps(): boolean {
    return this.#place.perhaps;
  }

  follow({ path, statements }: Script): void {
    for (const statement of statements) {
      const { line, allowed } = statement;
      this.#place = {
        file: path,
        line,
        allowed,
        perhaps: "node" in statement && !!statement.perhaps,
      };
      if ("opaque" in statement) this.opaque(statement.opaque);
      else this.#statement(statement.node);
    }
    this.model.searchPath = this.model.defaultPath;
    // An application may write between one file and the next.
    if (this.#connected) return;
    for (const table of this.model.tables.values()) {
      for (const column of table.columns.values()) column.contents = { unseen: NO_DATABASE };
    }
  }

  /** Takes the events so far that concern amounts. */
  takeEvents(): Event[] {
    const events = this.#events.filter(
      (event) => "opaque" in event || concernsAmounts(event.change),
    );
    this.#events = [];
    return events.map(({ perhaps, ...event }) => {
      if (!perhaps || "opaque" in event) return event;
      const { change, ...place } = event;
      const opaque = `This DO block may change ${change.label}. Take the statement out of the block.`;
      return { ...place, opaque };
    });
  }

  record(change: Change): void {
    this.#events.push({ ...this.#place, change });
  }

  opaque(reason: string): void {
    this.#events.push({ ...this.#place, opaque: reason });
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
    this.record(change);
  }

  /** Adds a column, which tells what a dropped one of that name was for. */
  add(table: ModelTable, name: string, column: ModelColumn): void {
    table.columns.set(name, column);
    const dropped = this.#dropped.get(this.model.label(table, name));
    if (dropped) dropped.to ??= column.type;
  }

  #statement(node: Node): void {
    const { model } = this;
    if ("AlterTableStmt" in node) alterTable(this, node.AlterTableStmt);
    else if ("CreateStmt" in node) createTable(this, node.CreateStmt);
    else if ("CreateTableAsStmt" in node) createTableAs(this, node.CreateTableAsStmt.into);
    else if ("DropStmt" in node) drop(this, node.DropStmt);
    else if ("RenameStmt" in node) rename(this, node.RenameStmt);
    else if ("AlterObjectSchemaStmt" in node) move(this, node.AlterObjectSchemaStmt);
    else if ("CreateDomainStmt" in node) {
      const key = joinName(...model.qualify(nameParts(node.CreateDomainStmt.domainname)));
      model.domains.set(key, domainType(node.CreateDomainStmt, model.findDomain));
    } else if ("ViewStmt" in node && node.ViewStmt.replace) {
      model.released.push({ name: node.ViewStmt.view?.relname ?? "", cascade: false });
    } else if ("VariableSetStmt" in node && node.VariableSetStmt.name === "search_path") {
      this.#setPath(node.VariableSetStmt.args?.map((arg) => literal(arg) ?? ""));
    } else if ("TransactionStmt" in node && /ROLLBACK/.test(node.TransactionStmt.kind ?? "")) {
      this.opaque("What a rollback undoes is not followed.");
    } else if ("DropOwnedStmt" in node) this.opaque("It drops whatever a role owns.");
    else {
      if ("SelectStmt" in node) this.#select(node);
      followWrites(this, node);
    }
  }

  #select(node: Extract<Node, { SelectStmt: unknown }>): void {
    if (node.SelectStmt.intoClause) createTableAs(this, node.SelectStmt.intoClause);
    for (const { funcname, args = [] } of descendants<FuncCall>(node, "FuncCall")) {
      if (`${nameParts(funcname)}(${literal(args[0])})` !== "set_config(search_path)") continue;
      const schemas = literal(args[1])?.match(/"[^"]+"|[^\s,]+/g) ?? [];
      this.#setPath(
        schemas.map((name) => (name[0] === '"' ? name.slice(1, -1) : name.toLowerCase())),
      );
    }
  }

  #setPath(schemas: readonly string[] | undefined): void {
    this.model.searchPath = schemas?.filter((name) => name !== "$user") ?? this.model.defaultPath;
  }
}

function concernsAmounts({ name, from, to, contents }: Change): boolean {
  const origin = contents.source?.column;
  if (origin && holdsAmounts(origin.name, origin.type)) return true;
  return (
    [from, to].some((type) => type && holdsAmounts(name, type)) || (!from && suggestsMoney(name))
  );
}
