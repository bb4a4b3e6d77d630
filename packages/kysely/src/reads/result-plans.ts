import { FixedError } from "@pgfixed/core";
import { sharedState } from "@pgfixed/core/internal";
import { findUnreadable, naming } from "@pgfixed/sql/internal";
import type { SelectionNode, UnknownRow } from "kysely";
import { roundedByPostgres } from "../expressions/operands.ts";
import { findNamed } from "../inference/names.ts";
import { selectionsOf } from "../inference/queries.ts";
import { type Row, type Shape, UNKNOWN } from "../inference/shape.ts";
import { marked, markOf, refusal } from "../tree/marks.ts";
import { isQuery, known, mapChildren, type Node, type Query, raw } from "../tree/nodes.ts";
import { type RowReading, readRows, rowReading } from "./readings.ts";

/** How one plugin reads the results of the queries that have one id. */
interface Plans {
  readonly owner: object;
  /** The name of the column that says which of `readings` a result needs. */
  readonly label: string;
  readonly readings: RowReading[];
}

// A query may be compiled on one instance of Kysely and run on another, with another plugin.
const plansById = sharedState("kysely.plans", () => new WeakMap<object, Plans[]>());

/**
 * Remembers how to read each query's result. All that Kysely says of a result is a query id, and
 * builders derived from one base share theirs. So the first plan under an id is the default, and a
 * query that needs another selects that plan's number as a further column: its label.
 */
export class ResultPlans {
  /** Notes how to read `row`, and gives the statement to send. */
  expect(queryId: object, statement: Node, row: Row | undefined): Node {
    if (!row) return statement;
    // Raw SQL shares its id with no other statement, and has no place for a label.
    if (statement.kind === "RawNode") {
      this.#plansFor(queryId).readings[0] = rowReading(row);
      return statement;
    }
    const misleading = findMisleading(row);
    if (misleading) {
      return labelled(
        statement,
        refusal(() => roundedByPostgres(misleading.rounded, misleading.column)),
      );
    }
    const plan = rowReading(row);
    const { label, readings } = this.#plansFor(queryId);
    let index = readings.findIndex((other) => covers(other, plan));
    if (index < 0) index = readings.push(plan) - 1;
    return index === 0 ? statement : labelled(statement, raw(`${index} as ${label}`));
  }

  /** The same for a statement whose rows must stay as the driver gives them. */
  expectStock(queryId: object, statement: Node): Node {
    const gives = isQuery(statement) && selectionsOf(statement).length > 0;
    return this.expect(queryId, statement, gives ? { fields: [], rest: UNKNOWN } : undefined);
  }

  read(queryId: object, rows: readonly UnknownRow[]): void {
    const all = plansById.get(queryId) ?? [];
    const own = all.find(({ owner }) => owner === this);
    const unreadable = findUnreadable(rows);
    for (const { label, readings } of own ? [own] : all) {
      const index = rows[0]?.[label];
      const plan = readings[Number(index ?? 0)];
      if (index !== undefined) for (const row of rows) delete row[label];
      if (!plan) continue;
      if (unreadable) throw naming(columnRead(plan, unreadable.key), unreadable.error);
      readRows(rows, plan);
    }
    if (unreadable) throw unreadable.error;
  }

  #plansFor(queryId: object): Plans {
    const all = plansById.get(queryId) ?? [];
    let plans = all.find(({ owner }) => owner === this);
    if (!plans) {
      plans = { owner: this, label: `pgfixed${"x".repeat(all.length)}plan`, readings: [] };
      plansById.set(queryId, [...all, plans]);
    }
    return plans;
  }
}

function columnRead({ fields }: RowReading, key: string): string | undefined {
  const reading = findNamed(fields, key)?.reading;
  return reading?.kind === "numeric" ? reading.column : undefined;
}

/** A query without the label that it was given when it looked like the whole statement. */
export function unlabelled(query: Query): Query {
  const isLabel = ({ selection }: SelectionNode): boolean => markOf(selection)?.note === "label";
  const list = query.kind === "SelectQueryNode" ? query.selections : query.returning?.selections;
  return list?.some(isLabel)
    ? withSelections(
        query,
        list.filter((each) => !isLabel(each)),
      )
    : query;
}

function covers(known: RowReading, plan: RowReading): boolean {
  const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  if (plan.open || plan.fields.some(({ name }) => !name)) return same(known, plan);
  return plan.fields.every(({ name, reading }) =>
    same(findNamed(known.fields, name)?.reading, reading),
  );
}

function labelled(node: Node, label: Node): Node {
  if (known(node).kind === "ParensNode")
    return mapChildren(node, (inner) => labelled(inner, label));
  if (!isQuery(node)) return refusal(sharedBuilder);
  const list = node.kind === "SelectQueryNode" ? node.selections : node.returning?.selections;
  const selection = {
    kind: "SelectionNode",
    selection: marked(label, "label"),
  } as object as SelectionNode;
  const query = withSelections(node, [...(list ?? []), selection]);
  if (query.kind !== "SelectQueryNode" || !query.setOperations) return query;
  const setOperations = query.setOperations.map((each) =>
    mapChildren(each, (other) => labelled(other, label)),
  );
  return { ...query, setOperations } as Query;
}

function withSelections(query: Query, selections: SelectionNode[]): Query {
  if (query.kind === "SelectQueryNode") return { ...query, selections };
  return { ...query, returning: { kind: "ReturningNode", selections } };
}

function findMisleading(row: Row): Shape | undefined {
  const search = (shape: Shape): Shape | undefined => {
    if (shape.item) return search(shape.item);
    if (shape.row) return findMisleading(shape.row);
    return shape.misleading ? shape : undefined;
  };
  return row.fields.map(({ shape }) => search(shape)).find(Boolean);
}

function sharedBuilder(): FixedError {
  return new FixedError(
    "INVALID_ARGUMENT",
    "A union with raw SQL cannot share its base builder with a query that has other columns. " +
      "Start it from its own selectFrom.",
  );
}
