// Loads relations exactly where the `relationJoins` preview feature is on.
//
// A join returns related rows as JSON, whose numbers Prisma reads as floats. So each relation gets a
// query of its own. That query lists its parents' keys, and Prisma cannot split the list if it has an
// `orderBy`. Past Prisma's limit of parameters the call joins after all, with its decimals as text.
import type { Input } from "./input.ts";
import type { Connection, Decoder, Request } from "./request-hook.ts";
import { sendRewritten } from "./rewritten-query.ts";
import type { Model } from "./schema.ts";

const TOO_MANY_PARAMETERS = "P2029";

/** Sends a request that loads the models `related`, which have decimals. */
export async function sendWithRelations(
  connection: Connection,
  request: Request,
  decode: Decoder,
  related: ReadonlySet<Model>,
): Promise<unknown> {
  const args = request.args as Input;
  try {
    return await connection.send(
      { ...request, args: { ...args, relationLoadStrategy: "query" } },
      decode,
    );
  } catch (error) {
    // A write is several statements, and a batch has been rolled back by now.
    const canJoin =
      request.action.startsWith("find") &&
      request.transaction?.kind !== "batch" &&
      args.relationLoadStrategy !== "query";
    if (!canJoin || (error as { code?: string }).code !== TOO_MANY_PARAMETERS) throw error;
    return sendRewritten(connection, request, decode, (sql) => withTextDecimals(sql, related));
  }
}

// Prisma's internals: it writes `JSONB_BUILD_OBJECT('amount', "t2"."amount", …)`, and the next table
// in the text is that of `t2`. A decimal that this misses arrives as a JS number, and is refused.
const MEMBER = /'([^']+)', "t\d+"\."[^"]*"(?=.*? FROM "[^"]*"\."([^"]*)")/gs;

function withTextDecimals(sql: string, related: ReadonlySet<Model>): string {
  return sql.replace(MEMBER, (member, field: string, table: string) => {
    const decimal = [...related].find((model) => model.table === table)?.decimals.get(field);
    return decimal ? `${member}::text${decimal.list ? "[]" : ""}` : member;
  });
}
