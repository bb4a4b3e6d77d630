// The errors that the guard causes in the server on purpose, and the reading of a driver's error.

const MARKER = "pgfixed refused a statement";

/** Fails, and so aborts an open transaction as an error of the refused statement would have. */
export const ABORT: string = `select '${MARKER}'::pg_catalog.int4`;

/**
 * Put in front of a text, this lets the server parse it and run none of it: Postgres parses a whole
 * text first, and then either fails on `ABORT` or refuses to prepare two statements.
 */
export const PARSE_ONLY: string = `${ABORT}; `;

/** The fields that drivers give a server's error. */
interface ServerError {
  code?: unknown;
  message?: unknown;
  routine?: unknown;
  position?: unknown;
  cause?: unknown;
  /** Prisma's names for `code` and `message`. */
  originalCode?: unknown;
  originalMessage?: unknown;
}

/** The innermost error, since an ORM wraps its driver's. */
function innermost(error: unknown): ServerError {
  let inner: ServerError = Object(error);
  for (let depth = 0; depth < 8 && Object(inner.cause) === inner.cause; depth++) {
    inner = inner.cause as ServerError;
  }
  return inner;
}

/** Whether a text behind `PARSE_ONLY` failed for that reason alone, so that its syntax is good. */
export function wasParsed(error: unknown): boolean {
  const { message, originalMessage, routine } = innermost(error);
  const text = String(originalMessage ?? message);
  return (
    routine === "exec_parse_message" || text.includes(MARKER) || text.includes("multiple commands")
  );
}

/** Whether a statement was cancelled, timed out on a lock, or met a deadlock. */
export function wasInterrupted(error: unknown): boolean {
  const { code, originalCode } = innermost(error);
  return ["57014", "55P03", "40P01"].includes((originalCode ?? code) as string);
}

/** Makes an error's `position` count in the text that the program gave. */
export function movePosition(error: unknown, move: (position: number) => number): void {
  const inner = innermost(error);
  const { position } = inner;
  if (!(Number(position) > 0)) return;
  const moved = move(Number(position));
  Reflect.set(inner, "position", typeof position === "string" ? `${moved}` : moved);
}
