import { type GuardSettings, mayWrite } from "@pgfixed/guard";
import {
  type Analysis,
  analyse,
  BoundedCache,
  type Catalog,
  declaredCatalog,
  readScript,
  type Table,
  unreadable,
} from "@pgfixed/guard/internal";
import { type ColumnMap, columnOf, type Table as MappedTable } from "../column-map.ts";
import { compiled } from "../tree/compiled.ts";
import { redacted, replacement } from "../tree/marks.ts";
import type { Node } from "../tree/nodes.ts";
import { spliced } from "../tree/splice.ts";

/** A statement that may be sent. */
export interface Judged {
  readonly node: Node;
  /** The columns whose values only the server can check. */
  readonly unproved: readonly string[];
}

/** Gives a statement's SQL to the guard's engine, with the map as its catalog. */
export class Engine {
  readonly #map: ColumnMap;
  readonly #settings: GuardSettings;
  readonly #catalog: Catalog;
  readonly #analyses = new BoundedCache<Analysis>(2000, 2_000_000);

  constructor(map: ColumnMap, settings: GuardSettings) {
    this.#map = map;
    this.#settings = settings;
    this.#catalog = declaredCatalog(({ schema, name }) => {
      const table = map.find(schema === undefined ? [name] : [schema, name]);
      return table && declared(table);
    });
  }

  /** `node` with the engine's changes made. It throws the engine's refusal. */
  judge(node: Node): Judged {
    const { sql, parameters } = compiled(node);
    const verdict = this.#analysisOf(sql)?.judge(parameters, this.#settings);
    if (!verdict) return { node, unproved: [] };
    const { redact } = this.#settings;
    const changed = spliced(node, sql, verdict.changes, (text, original) =>
      replacement(redact ? redacted(text) : text, original),
    );
    // Kysely wants back the kind of node that it gave.
    if (changed.kind !== node.kind) unreadable(sql);
    return { node: changed, unproved: verdict.unproved };
  }

  #analysisOf(sql: string): Analysis | undefined {
    let analysis = this.#analyses.get(sql);
    if (analysis || !mayWrite(sql)) return analysis;
    const script = readScript(sql);
    if (!script) return this.#map.isNamedIn(sql) ? unreadable(sql) : undefined;
    analysis = analyse(script, this.#catalog);
    this.#analyses.set(sql, analysis);
    return analysis;
  }
}

function declared(table: MappedTable): Table {
  const columns = table.fields.map(({ name, column }) => ({
    name,
    label: column.name,
    numeric: column.type,
  }));
  const find: Table["find"] = (name) => {
    const label = columnOf(table, name)?.name;
    return columns.find((column) => column.label === label);
  };
  return { columns, find, partial: true };
}
