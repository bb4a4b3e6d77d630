/** What went wrong. `docs/errors.md` gives the cause and the way out for each code. */
export type FixedErrorCode =
  | "INVALID_DECIMAL"
  | "INVALID_ARGUMENT"
  | "SCALE_EXCEEDED"
  | "PRECISION_EXCEEDED"
  | "NOT_FINITE"
  | "DIVISION_BY_ZERO"
  | "CURRENCY_MISMATCH"
  | "LOSSY_SOURCE"
  | "UNCHECKED_WRITE"
  | "AMBIGUOUS_AMOUNT"
  | "AMBIGUOUS_DATE"
  | "INVALID_CSV"
  | "UNCONFIRMED_IMPORT"
  | "SCHEMA_DRIFT"
  | "MIGRATION_REFUSED"
  | "MIGRATION_BUSY"
  | "LIMIT_EXCEEDED";

/**
 * The error that every part of pgfixed throws.
 *
 * ```ts
 * try {
 *   numeric(19, 2).from("1.005");
 * } catch (error) {
 *   if (error instanceof FixedError) console.log(error.code); // SCALE_EXCEEDED
 * }
 * ```
 */
export class FixedError extends Error {
  override readonly name = "FixedError" as const;
  readonly code: FixedErrorCode;
  /** The column concerned, as `table.column`, wherever one is known. */
  readonly column: string | undefined;

  constructor(
    code: FixedErrorCode,
    message: string,
    options: { column?: string | undefined; cause?: unknown } = {},
  ) {
    super(message, options);
    this.code = code;
    this.column = options.column;
  }

  // Goes by name, so that `instanceof` also knows the errors of a second copy of core.
  static override [Symbol.hasInstance](error: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must keep the ordinary test
    const subclass = this !== FixedError && this;
    return subclass
      ? Object.prototype.isPrototypeOf.call(subclass.prototype, error as object)
      : (error as Error | null)?.name === "FixedError";
  }
}

/** Throws a `FixedError`; usable where an expression is needed. */
export function fail(code: FixedErrorCode, message: string): never {
  throw new FixedError(code, message);
}

/** Shortens text for a message, since a value may have 100,000 digits. */
export function abridge(text: string): string {
  return text.length > 100 ? `${text.slice(0, 50)}…${text.slice(-30)}` : text;
}

/** Names any value in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(abridge(value));
  const { _units, abs } = Object(value) as { _units?: unknown; abs?: unknown };
  // The fields of a Fixed without its methods: what `structuredClone` or a serializer leaves.
  if (_units !== undefined && !abs) {
    return "a cloned Fixed, which has lost its class (send it through toPlain and fromPlain)";
  }
  return Object(value) === value ? `a value of type ${typeof value}` : abridge(String(value));
}
