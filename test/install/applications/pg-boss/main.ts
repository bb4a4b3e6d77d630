// A job queue on the application's own pool. pg-boss computes with `extract(epoch from …)`.
import { withFixed, withoutFixed } from "@pgfixed/pg";
import pg from "pg";
import PgBoss from "pg-boss";

const pool = withFixed(new pg.Pool({ connectionString: process.env.DATABASE_URL }));
const plain = withoutFixed(pool);
const boss = new PgBoss({ db: { executeSql: (text, values) => plain.query(text, values) } });
boss.on("error", (error) => console.log(error));

await boss.start();
await boss.createQueue("fees");
await boss.send("fees", { amount: "1.50" });
await new Promise<void>((done) =>
  boss.work<{ amount: string }>("fees", async ([job]) => {
    const { rows } = await pool.query("select $1::numeric as fee", [job?.data.amount]);
    console.log(`${rows[0].fee.add("1")}`);
    done();
  }),
);
await boss.stop();
await pool.end();
