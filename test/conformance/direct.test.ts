import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { schemaSql } from "./fixture.ts";
import { conformance } from "./suite.ts";

const db = await testDatabase();
await db.query(schemaSql(db.version));

conformance(db);
