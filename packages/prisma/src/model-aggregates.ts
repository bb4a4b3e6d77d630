// `db.entry.avg(…)` and its kin. Each is an ordinary `aggregate` or `groupBy` call, so that other
// extensions (a tenant filter, say) apply to it. The call asks for `_avg` of one decimal, the
// slot, and the exact expression takes the place of that average in Prisma's SQL.
import type { RoundingMode } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import * as sql from "@pgfixed/sql";
import { decodeRead } from "@pgfixed/sql/internal";
import { encodeCondition } from "./field-values.ts";
import { type Input, mapInput } from "./input.ts";
import { type Connection, mapLazily, type Request } from "./request-hook.ts";
import { decodeAggregates, trim, untag } from "./results.ts";
import { sendRewritten } from "./rewritten-query.ts";
import type { DecimalField, Model } from "./schema.ts";
import { sentForm } from "./sent-amounts.ts";

const NAMES = ["sum", "min", "max", "total", "sumProduct", "avg", "weightedAvg"] as const;

const AT_OWN_SCALE = { sum: sql.sum, min: sql.min, max: sql.max, total: sql.total };

/** What rides in a call's arguments, as `$fixed`. It is plain data, since hooks copy it. */
export interface AggregateCall {
  readonly name: (typeof NAMES)[number];
  readonly fields: readonly unknown[];
  readonly scale: number;
  readonly rounding: RoundingMode | undefined;
  readonly having: unknown;
  readonly currency: unknown;
}

interface Delegate {
  aggregate(args: Input): unknown;
  groupBy(args: Input): unknown;
}

/** The methods that the extension gives every model. */
export function aggregateMethods(): Input {
  const method = (name: AggregateCall["name"]) =>
    function (this: Delegate, args: Input = {}): unknown {
      const { field, fields, weight, scale, rounding, having, currency, ...rest } = args;
      const operands =
        name === "sumProduct" ? fields : name === "weightedAvg" ? [field, weight] : [field];
      const $fixed = { name, fields: operands, scale, rounding, having, currency };
      const call = { ...rest, $fixed };
      const value = (group: Input): unknown => Object.values(group._avg as Input)[0];
      if (rest.by === undefined) return mapLazily(this.aggregate(call), value);
      return mapLazily(this.groupBy(call), (groups: Input[]) =>
        groups.map(({ _avg, _count, ...keys }) => ({ ...keys, _value: value({ _avg }) })),
      );
    };
  return Object.fromEntries(NAMES.map((name) => [name, method(name)]));
}

/** Sends the request that one of those methods made. Its other arguments are encoded already. */
export function sendAggregate(
  connection: Connection,
  request: Request,
  model: Model,
): Promise<unknown> {
  const { $fixed, ...rest } = request.args as Input;
  const call = $fixed as AggregateCall;
  const expression = fragment(call, model);
  const slot = slotOf(call, model);
  const named = call.currency === undefined ? call.fields : [...call.fields, call.currency];
  const args: Input = {
    ...rest,
    _avg: { [slot.field]: true },
    // Prisma's subquery has only the columns that some aggregate names.
    _count: Object.fromEntries(named.map((field) => [field, true])),
  };
  const onValue = (condition: unknown): Input => ({ _avg: { [slot.field]: condition } });
  if (rest.orderBy) args.orderBy = [rest.orderBy].flat().map((order) => ordering(order, onValue));
  if (call.having !== undefined) {
    if (rest.by === undefined) refuse(`${call.name} takes having only together with by.`);
    const named = { ...slot, name: `${model.name}.${call.name}` };
    const condition = encodeCondition(call.having, named, sentForm(connection.version));
    const having = { [slot.field]: { _avg: condition } };
    args.having = rest.having ? { AND: [rest.having, having] } : having;
  }

  // A mean has the scale that the call names. Any other result is as trim as its fields.
  const trims =
    call.scale === undefined && call.fields.some((f) => model.decimals.get(f as string)?.trimmed);
  const decodeGroup = (group: unknown): Input => {
    const text = untag(((group as Input)._avg as Input)[slot.field]);
    const value = decodeRead(
      trims ? trim(text) : text,
      undefined,
      `${model.name}.${call.fields[0]}`,
    );
    return { ...(decodeAggregates(group, model) as Input), _avg: { [slot.field]: value } };
  };
  return sendRewritten(
    connection,
    { ...request, args },
    (result) => (Array.isArray(result) ? result.map(decodeGroup) : decodeGroup(result)),
    (text) => fillSlot(text, slot, expression),
  );
}

// Prisma reads the average of an integer as a float, so the slot has to be a decimal.
function slotOf({ name, fields }: AggregateCall, model: Model): DecimalField {
  const decimals = [...model.decimals.values()].filter((field) => !field.list);
  return (
    decimals.find(({ field }) => fields.includes(field)) ??
    decimals[0] ??
    refuse(`${model.name} has no decimal field, which ${name} needs. Use it in $queryRaw instead.`)
  );
}

function ordering(order: unknown, onValue: (direction: unknown) => Input): unknown {
  const { _value, ...keys } = mapInput(order, (_, direction) => direction) as Input;
  return _value === undefined ? keys : { ...keys, ...onValue(_value) };
}

function fragment(call: AggregateCall, model: Model): sql.Fragment<string> {
  const { name, fields, scale, rounding } = call;
  if (name === "sumProduct" && (!Array.isArray(fields) || fields.length !== 2)) {
    refuse('sumProduct takes two fields: { fields: ["price", "quantity"] }.');
  }
  if (name !== "avg" && name !== "weightedAvg" && (scale ?? rounding) !== undefined) {
    refuse(`${name} is exact, and takes no scale or rounding. Use rescale() on its result.`);
  }
  const [a, b] = fields.map((field) => operand(field, model)) as [Operand, Operand];
  const column = `${model.name}.${fields[0]}`;
  const currency = call.currency === undefined ? undefined : currencyColumn(call.currency, model);
  switch (name) {
    case "avg":
      return sql.avg(a.column, { scale, rounding, column, currency });
    case "weightedAvg":
      return sql.weightedAvg(a.column, b.column, { scale, rounding, column, currency });
    case "sumProduct": {
      const both = a.scale === undefined || b.scale === undefined ? undefined : a.scale + b.scale;
      return sql.sumProduct(a.column, b.column, { scale: both, currency });
    }
    default:
      return AT_OWN_SCALE[name](a.column, { scale: a.scale, currency });
  }
}

type Operand = Pick<DecimalField, "column" | "scale">;

function operand(field: unknown, model: Model): Operand {
  const decimal = model.decimals.get(field as string);
  if (decimal && !decimal.list) return decimal;
  const column = model.integers.get(field as string);
  if (column !== undefined) return { column, scale: 0 };
  refuse(`${describe(field)} is not a Decimal, Int or BigInt field of ${model.name}.`);
}

function currencyColumn(field: unknown, model: Model): string {
  return (
    model.texts.get(field as string) ??
    model.integers.get(field as string) ??
    refuse(
      `${describe(field)} is not a String, enum or integer field of ${model.name}. If it is one, ` +
        'run "prisma generate".',
    )
  );
}

// Prisma binds every value, so the only text in its SQL is names. The average stands in the select
// list, and in HAVING and ORDER BY, with the table's name in front of the column or without.
function fillSlot(text: string, slot: DecimalField, expression: sql.Fragment<string>): string {
  const [first, ...others] = text.split(`"${slot.column}")`);
  let filled = first as string;
  let found = false;
  for (const next of others) {
    const average = /AVG\(((?:"(?:[^"]|"")*"\.)*)$/.exec(filled);
    found ||= average !== null;
    filled = average
      ? filled.slice(0, average.index) +
        sql.render(expression, (column) => average[1] + sql.quoteName(column)) +
        next
      : `${filled}"${slot.column}")${next}`;
  }
  return found ? filled : refuse("This version of Prisma writes SQL that pgfixed does not know.");
}

function refuse(message: string): never {
  fail("INVALID_ARGUMENT", message);
}
