// A user's program on postgres.js, alone and under Kysely.
import { type Fixed, FixedError, fixed, numeric } from "@pgfixed/core";
import { type FixedColumn, FixedPlugin } from "@pgfixed/kysely";
import { embed, withFixed } from "@pgfixed/postgres-js";
import { avg } from "@pgfixed/sql";
import { Kysely } from "kysely";
import { PostgresJSDialect } from "kysely-postgres-js";
import postgres from "postgres";

const sql = withFixed(postgres(process.env.DATABASE_URL as string));
const big = fixed("12345678901234567.89");
const code = (error: unknown) => (error instanceof FixedError ? error.code : error);

await sql.begin((tx) => tx`insert into entry ${tx({ amount: big })}`);
const [row] = await sql<{ amount: Fixed<2> }[]>`select amount from entry where amount >= ${big}`;
const mean = embed(sql, avg(sql("amount"), { scale: 4, rounding: "halfEven" }));
console.log(
  `${row?.amount.add("0.01")} ${(await sql`select ${mean} as mean from entry`)[0]?.mean}`,
);
console.log(await sql`update entry set amount = ${fixed("1.005")}`.catch(code));

const db = new Kysely<{ entry: { amount: FixedColumn<2> } }>({
  dialect: new PostgresJSDialect({ postgres: sql }),
  plugins: [new FixedPlugin({ entry: { amount: numeric(19, 2) } })],
});
const found = await db.selectFrom("entry").selectAll().where("amount", "=", big).execute();
console.log(`${found[0]?.amount}`);
await db.destroy();
