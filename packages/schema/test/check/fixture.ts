import { checkMigrations } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { poolOn, projects } from "../project.ts";

export const CREATE =
  "create table entry (id int primary key, amount numeric(19,4), note text, fee_cents int);";
export const NARROW = "alter table entry alter amount type numeric(19,2);";

/** Each finding of a report as its verdict and its column. */
export const summary = ({ findings }) =>
  findings.map(({ verdict, column }) => `${verdict} ${column ?? ""}`.trim());

/** A database with two entries, and ways to check scripts with it and without. */
export async function checkedDatabase() {
  const db = await testDatabase();
  const connection = poolOn(db.url);
  const project = projects();
  await db.query(`${CREATE} insert into entry values (1, 1.5, '1.5', null), (2, 1.005, '2', null)`);
  const numbered = (scripts) =>
    project(Object.fromEntries(scripts.map((sql, i) => [`${i + 1}.sql`, sql])));
  const online = async (...scripts) =>
    summary(await checkMigrations([numbered(scripts)], { connection }));
  const offline = async (...scripts) => summary(await checkMigrations([numbered(scripts)]));
  return { db, connection, project, numbered, online, offline };
}
