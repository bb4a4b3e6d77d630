import { fixedColumn } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as drizzle from "drizzle-orm";
import { PgCustomColumnBuilder } from "drizzle-orm/pg-core";
import * as kysely from "kysely";
import { expect, test } from "vitest";
import { Prisma } from "../conformance/prisma/generated/client/client.ts";

const { DATABASE_URL, PGFIXED_DRIZZLE, PGFIXED_KYSELY, PGFIXED_POSTGRES_VERSION } = process.env;
const db = await testDatabase();

test("the run is on the versions that it asked for", () => {
  if (!DATABASE_URL) expect(db.version).toBe(Number(PGFIXED_POSTGRES_VERSION ?? 18));
  expect("defineRelations" in drizzle).toBe(PGFIXED_DRIZZLE === "1");
  expect(fixedColumn({ precision: 19, scale: 2 })).toBeInstanceOf(PgCustomColumnBuilder);
  expect(Prisma.prismaVersion.client).toBe(process.env.PGFIXED_PRISMA ?? "7.10.1");
  expect("SafeNullComparisonPlugin" in kysely).toBe(PGFIXED_KYSELY !== "0.28");
});
