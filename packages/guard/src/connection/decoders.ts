// How to read a field of a result, where that takes the catalog: a strict column keeps each value's
// scale as written, and an array of a domain is a type that no driver knows.

import { FixedError } from "@pgfixed/core";
import { decodeRead, NUMERIC_ARRAY_OID, NUMERIC_OID, valueScale } from "@pgfixed/sql/internal";
import { type Answer, question } from "../catalog/look-up.ts";
import type { GuardSettings } from "./options.ts";
import { redacted } from "./refusals.ts";
import type { RememberedAnswers } from "./remembered-answers.ts";

/**
 * A field of a result, as the server describes it.
 *
 * ```ts
 * import type { ResultField } from "@pgfixed/guard";
 * const field: ResultField = { name: "sum", typeOid: 1700, tableOid: 0, columnNumber: 0 };
 * ```
 */
export interface ResultField {
  readonly name: string;
  readonly typeOid: number;
  /** 0 for an expression. */
  readonly tableOid: number;
  readonly columnNumber: number;
  /** The type modifier, where the driver keeps it. */
  readonly typmod?: number | undefined;
}

/**
 * Reads the NUMERIC values of one field.
 *
 * ```ts
 * import type { Decoder } from "@pgfixed/guard";
 * declare const decoder: Decoder;
 * decoder.decode("1.5"); // 1.50, from a strict column of scale 2
 * ```
 */
export interface Decoder {
  /** `table.column`, or else the field's name. */
  readonly column: string;
  /** Turns text, array text or an array of them into `Fixed` values. An error names the column. */
  decode(raw: unknown): unknown;
}

type Decoders = (Decoder | undefined)[];

const FIRST_USER_OID = 16384;

/** Whether a field is `numeric` or `numeric[]`. A domain is described as its base type. */
function isNumeric({ typeOid }: Pick<ResultField, "typeOid">): boolean {
  return typeOid === NUMERIC_OID || typeOid === NUMERIC_ARRAY_OID;
}

/** A decoder for each field that holds NUMERIC values; a promise unless the answers are remembered. */
export function decodersOf(
  fields: readonly ResultField[],
  answers: RememberedAnswers,
  settings: GuardSettings,
): Decoders | Promise<Decoders> {
  const questions = fields.map(questionOf);
  const known = questions.map((key) => (key === undefined ? undefined : answers.recall(key)));
  const build = (fresh?: Map<string | undefined, Answer>): Decoders =>
    fields.map((field, i) => decoderOf(field, known[i] ?? fresh?.get(questions[i]), settings));
  const missing = questions.filter((key, i): key is string => key !== undefined && !known[i]);
  if (missing.length === 0) return build();
  // The statement has run, so its result stands even if the transaction has failed since.
  return answers.ask([...new Set(missing)]).then(build, () => build());
}

function questionOf(field: ResultField): string | undefined {
  if (!isNumeric(field) && field.typeOid < FIRST_USER_OID) return undefined;
  if (field.tableOid !== 0) return question("table", field.tableOid);
  return isNumeric(field) ? undefined : question("type", field.typeOid);
}

function decoderOf(
  field: ResultField,
  answer: Answer | undefined,
  { redact }: GuardSettings,
): Decoder | undefined {
  const type = answer?.columns.find(({ number }) => number === field.columnNumber);
  if (!isNumeric(field) && !type?.numeric) return undefined;
  const column = type && answer?.name ? `${answer.name}.${type.name}` : field.name;
  // The description is newer than what is remembered of the column, so a scale there stands.
  const isStrict = type?.strict && (field.typmod ?? -1) < 0;
  const scale = isStrict && type.numeric ? valueScale(type.numeric) : undefined;
  const decode = (raw: unknown): unknown => {
    try {
      return decodeRead(raw, scale, column);
    } catch (error) {
      throw redact && error instanceof FixedError ? redacted(error) : error;
    }
  };
  return { column, decode };
}
