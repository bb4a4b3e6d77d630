import { FixedError } from "@pgfixed/core";
import type { SelectionNode, UnknownRow } from "kysely";
import { roundedByPostgres } from "../expressions/operands.ts";
import { findNamed } from "../inference/names.ts";
import type { Row, Shape } from "../inference/shape.ts";
import { marked, markOf, refusal } from "../tree/marks.ts";
import { isQuery, known, mapChildren, type Node, type Query, raw } from "../tree/nodes.ts";
import { type RowReading, readRows, rowReading } from "./readings.ts";

let instances = 0;

/**
 * Remembers how to read each query's result. All that Kysely says of a result is a query id, and
 * builders derived from one base share theirs. So the first plan under an id is the default, and a
 * query that needs another selects that plan's number as a further column: its label.
 */
export class ResultPlans {
  readonly #plans = new WeakMap<object, RowReading[]>();
  readonly #label = `pgfixed${"x".repeat(instances++ % 32)}plan`;

  /** Notes how to read `row`, and gives the statement to send. */
  expect(queryId: object, statement: Node, row: Row): Node {
    const misleading = findMisleading(row);
    if (misleading) {
      return labelled(
        statement,
        refusal(() => roundedByPostgres(misleading.rounded, misleading.column)),
      );
    }
    const plan = rowReading(row);
    const plans = this.#plans.get(queryId);
    if (!plans) {
      this.#plans.set(queryId, [plan]);
      return statement;
    }
    let index = plans.findIndex((other) => covers(other, plan));
    if (index < 0) index = plans.push(plan) - 1;
    return index === 0 ? statement : labelled(statement, raw(`${index} as ${this.#label}`));
  }

  /** The same for raw SQL, which shares its id with no other statement. */
  expectRaw(queryId: object, row: Row): void {
    if (row.fields.length > 0) this.#plans.set(queryId, [rowReading(row)]);
  }

  read(queryId: object, rows: readonly UnknownRow[]): void {
    const index = rows[0]?.[this.#label];
    const plan = this.#plans.get(queryId)?.[Number(index ?? 0)];
    if (index !== undefined) for (const row of rows) delete row[this.#label];
    if (plan) readRows(rows, plan);
  }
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
