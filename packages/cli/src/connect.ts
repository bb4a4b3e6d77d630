import type { Client } from "pg";
import { messageOf, WrongCall } from "./failure.ts";
import type { CommonOptions } from "./subcommand.ts";

const CONNECT_TIMEOUT_MS = 15_000;

/** The URL that `--url` or `DATABASE_URL` gives, if either does. */
export function databaseUrl(options: CommonOptions): string | undefined {
  // An empty `--url "$UNSET"` must not fall back to some other database.
  if (options.url === "") throw new WrongCall("--url is empty. Give it a postgres://… URL.");
  return options.url ?? (process.env.DATABASE_URL || undefined);
}

/** Refuses a database URL anywhere but after `--url`: an error would quote it, whole or in part. */
export function refuseStrayUrl(args: readonly string[]): void {
  const isUrl = (arg: string): boolean => /^(?!--url=)(-\S*)?postgres(ql)?:\/\//i.test(arg);
  if (args.some((arg, index) => isUrl(arg) && args[index - 1] !== "--url")) {
    throw new WrongCall("A database URL goes after --url, or in DATABASE_URL.");
  }
}

/** Runs `work` on a new connection, and closes it. */
export async function withDatabase<T>(
  options: CommonOptions,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const url = databaseUrl(options);
  if (url === undefined) {
    throw new WrongCall("No database was given. Pass --url postgres://… or set DATABASE_URL.");
  }
  const client = await connect(url.trim());
  try {
    // Prisma's URLs name their schema this way.
    const schema = new URLSearchParams(url.split("?")[1]).get("schema");
    if (schema) await client.query(`set search_path = ${client.escapeIdentifier(schema)}`);
    return await work(client);
  } finally {
    await client.end();
  }
}

async function connect(url: string): Promise<Client> {
  // pg would take part of the password in such a URL for a host, port or database, and quote it.
  const spilled = /^[^/]*\/\/[^#/?]*[#/?].*@/s.test(url.replace(/[?&]\w+=[^&]*/g, ""));
  if (spilled || !/^(postgres(ql)?:\/\/|socket:)/i.test(url)) {
    throw new WrongCall(
      "The database URL must have the form postgres://USER@HOST/DATABASE. " +
        "Percent-encode any / ? # or @ in a password.",
    );
  }
  const { default: pg } = await import("pg");
  try {
    const client = new pg.Client({
      connectionString: url,
      fallback_application_name: "pgfixed",
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    });
    // A lost connection also fails the query in hand or the next one, which reports it.
    client.on("error", () => {});
    await client.connect().catch(async (error: unknown) => {
      await client.end();
      throw error;
    });
    return client;
  } catch (error) {
    throw new WrongCall(
      `Could not connect to the database: ${messageOf(error)}`,
      "CONNECTION_FAILED",
    );
  }
}
