import { withFixed } from "@pgfixed/drizzle";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";

// Next.js loads this file once for pages and once for route handlers. They share one pool.
const shared = globalThis as { db?: NodePgDatabase };
shared.db ??= withFixed(drizzle({ connection: { connectionString: process.env.DATABASE_URL } }));

export const db = shared.db;
