import type { Fixed } from "@pgfixed/core";
import * as helpers from "@pgfixed/pg";
import { divide, exact, parseJson, sql, sum, total, withFixed } from "@pgfixed/pg";
import type { PoolClient } from "pg";
import QueryStream from "pg-query-stream";
import { money, typeOf } from "../column-types.ts";
import type { Column, Driver } from "../driver.ts";

const CREDIT = "update account set balance = balance + $1 where id = $2";
const BOOK = "insert into entry (id, account_id, amount) values ($1, $2, $3)";

export const pg: Driver = {
  name: "pg",
  open({ pool: makePool, stock }) {
    const pool = stock ? makePool() : withFixed(makePool());
    const all = async (text: string, values?: unknown[]) =>
      (await pool.query({ text, values, rowMode: "array" })).rows.map(([value]) => value);
    const one = async (text: string) => (await all(text))[0];
    const overEntries = (expression: unknown) => one(`select ${expression} from entry`);
    const perEntry = (expression: unknown) => all(`select ${expression} from entry order by id`);
    const set = (expression: unknown) => (operand: unknown) =>
      pool.query(`update entry set amount = ${expression} where id = 1`, [operand]);
    const update = (column: Column) => `update entry set "${column}" = $1 where id = 1`;

    async function json(query: string, column: Column) {
      if (stock) return one(`select (${query})`);
      return parseJson(await one(`select (${query})::text`), { [column]: typeOf(column) });
    }
    const entryJson = (column: Column) => `json_build_object('${column}', e."${column}")`;
    const entriesOf = (account: string, column: Column) =>
      `select json_agg(${entryJson(column)}) from entry e where e.account_id = ${account}`;

    async function transaction(work: (client: PoolClient) => Promise<unknown>) {
      const client = await pool.connect();
      try {
        await client.query("begin");
        await work(client);
        await client.query("commit");
      } catch (error) {
        await client.query("rollback").catch(() => {});
        throw error;
      } finally {
        client.release();
      }
    }

    return {
      reads: {
        select: (column) => overEntries(`"${column}"`),
        raw: (column) => overEntries(`"${column}"`),
        returning: (column) => one(`update entry set quantity = 1 returning "${column}"`),
        toMany: async (column) => (await json(entriesOf("1", column), column))[0][column],
        async toOne(column) {
          const query = `select ${entryJson(column)} from note n join entry e on e.id = n.entry_id`;
          return (await json(query, column))[column];
        },
        async deep(column) {
          const account = `json_build_object('entries', (${entriesOf("x.account_id", column)}))`;
          const query = `select json_build_object('entry', json_build_object('account', ${account}))
            from note n join entry x on x.id = n.entry_id`;
          return (await json(query, column)).entry.account.entries[0][column];
        },
        async stream(column) {
          const client = await pool.connect();
          try {
            const rows = await client.query(new QueryStream("select * from entry")).toArray();
            return rows[0][column];
          } finally {
            client.release();
          }
        },
      },
      writes: {
        insert: (column, value) =>
          all(`insert into entry (id, account_id, "${column}") values (2, 1, $1)`, [value]),
        insertMany: (column, value) =>
          all(
            `insert into entry (id, account_id, "${column}") values (2, 1, default), (3, 1, $1)`,
            [value],
          ),
        update: (column, value) => all(update(column), [value]),
        raw: (column, value) => all(update(column), [value]),
        upsert: (column, value) =>
          all(
            `insert into entry (id, account_id) values (1, 1)
             on conflict (id) do update set "${column}" = $1`,
            [value],
          ),
        transaction: (column, value) => transaction((tx) => tx.query(update(column), [value])),
        merge: (column, value) =>
          all(
            `merge into entry e using (values (1)) s (id) on e.id = s.id
             when matched then update set "${column}" = $1`,
            [value],
          ),
        cte: (column, value) =>
          all(`with changed as (${update(column)} returning id) select * from changed`, [value]),
        prepared: (column, value) =>
          pool.query({ name: `set ${column}`, text: update(column), values: [value] }),
      },
      computed: {
        add: set("amount + $1"),
        multiply: set("amount * $1"),
        divide: set(stock ? "amount / $1" : divide("amount", sql`$1`, { scale: 2 })),
        checkedMultiply: set(stock ? "amount * $1" : exact(sql`amount * $1`, money)),
        insertSelect: (column) =>
          all(`insert into entry (id, account_id, amount) select 2, 1, ${column} from entry`),
      },
      idsAbove: (operand) => all("select id from entry where amount > $1 order by id", [operand]),
      helpers: {
        sum: () => overEntries(sum("amount")),
        min: () => overEntries(helpers.min("amount")),
        max: () => overEntries(helpers.max("amount")),
        total: () => overEntries(total("amount", { scale: 2 })),
        sumProduct: () => overEntries(helpers.sumProduct("amount", "quantity")),
        avg: (options) => overEntries(helpers.avg("amount", options)),
        weightedAvg: (options) => overEntries(helpers.weightedAvg("amount", "quantity", options)),
        divide: (options) => perEntry(divide("amount", "quantity", options)),
        round: (options) => perEntry(helpers.round("amount", options)),
        runningCredits: () =>
          perEntry(total("amount", { scale: 2, filter: sql`amount > 0`, over: sql`order by id` })),
        sumsAbove: (floor: Fixed) =>
          all(
            `select ${sum("amount")} from entry group by account_id
             having ${sum("amount")} > $1 order by account_id`,
            [floor],
          ),
      },
      recover: (first, second) =>
        transaction(async (tx) => {
          await tx.query(update("amount"), [first]).catch(() => {});
          await tx.query(update("amount"), [second]);
        }),
      async hastyTransfer(legs) {
        const client = await pool.connect();
        const outcomes = await Promise.allSettled([
          client.query("begin"),
          ...legs.flatMap(({ id, account, amount }) => [
            client.query(CREDIT, [amount, account]),
            client.query(BOOK, [id, account, amount]),
          ]),
          client.query("commit"),
        ]);
        client.release();
        for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
      },
      transfer: (legs) =>
        transaction(async (tx) => {
          for (const { id, account, amount } of legs) {
            await tx.query(CREDIT, [amount, account]);
            await tx.query(BOOK, [id, account, amount]);
          }
        }),
    };
  },
};
