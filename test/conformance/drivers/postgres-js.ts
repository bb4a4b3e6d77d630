import { parseJson } from "@pgfixed/pg";
import { embed, withFixed } from "@pgfixed/postgres-js";
import * as helpers from "@pgfixed/sql";
import { PostgresJSDialect } from "kysely-postgres-js";
import postgres from "postgres";
import { money, typeOf } from "../column-types.ts";
import type { Column, Driver, Target } from "../driver.ts";
import { CLIENTS } from "../fixture.ts";
import { kysely } from "./kysely.ts";

// Only the path named `prepared` prepares its statements, which an old PgBouncer does not carry.
function connect({ url, stock }: Target, prepare = false) {
  const sql = postgres(url, { max: CLIENTS, prepare });
  return stock ? sql : withFixed(sql);
}

export const kyselyOnPostgresJs: Driver = {
  name: "Kysely on postgres.js",
  async open(target) {
    const sql = connect(target);
    const session = await kysely.open({
      ...target,
      dialect: new PostgresJSDialect({ postgres: sql }),
    });
    return { ...session, close: () => sql.end({ timeout: 1 }) };
  },
};

export const postgresJs: Driver = {
  name: "postgres.js",
  open(target) {
    const sql = connect(target);
    const preparing = connect(target, true);
    const [amount, quantity] = [sql("amount"), sql("quantity")];
    const all = async (query) => (await query.values()).map(([value]) => value);
    const one = async (query) => (await all(query))[0];
    const overEntries = (helper) => one(sql`select ${embed(sql, helper)} from entry`);
    const perEntry = (helper) => all(sql`select ${embed(sql, helper)} from entry order by id`);
    const set = (value) => sql`update entry set amount = ${value} where id = 1`;
    const update = (on, column, value) =>
      on`update entry set ${on({ [column]: value })} where id = 1`;

    async function json(query, column: Column) {
      if (target.stock) return one(sql`select (${query})`);
      const types = { [column]: typeOf(column) };
      return parseJson(await one(sql`select (${query})::text`), types);
    }
    const entryJson = (column) => sql`json_build_object(${column}::text, e.${sql(column)})`;
    const entriesOf = (account, column) =>
      sql`select json_agg(${entryJson(column)}) from entry e where e.account_id = ${account}`;

    return {
      reads: {
        select: async (column) => (await sql`select ${sql(column)} from entry`)[0][column],
        raw: (column) => one(sql.unsafe(`select "${column}" from entry`)),
        returning: (column) => one(sql`update entry set quantity = 1 returning ${sql(column)}`),
        toMany: async (column) => (await json(entriesOf(1, column), column))[0][column],
        async toOne(column) {
          const query = sql`select ${entryJson(column)} from note n join entry e on e.id = n.entry_id`;
          return (await json(query, column))[column];
        },
        async deep(column) {
          const account = sql`json_build_object('entries', (${entriesOf(sql`x.account_id`, column)}))`;
          const query = sql`select json_build_object('entry', json_build_object('account', ${account}))
            from note n join entry x on x.id = n.entry_id`;
          return (await json(query, column)).entry.account.entries[0][column];
        },
        async stream(column) {
          const rows = [];
          for await (const batch of sql`select * from entry`.cursor(10)) rows.push(...batch);
          return rows[0][column];
        },
      },
      writes: {
        insert: (column, value) =>
          sql`insert into entry ${sql({ id: 2, account_id: 1, [column]: value })}`,
        insertMany: (column, value) =>
          sql`insert into entry ${sql([
            { id: 2, account_id: 1, [column]: null },
            { id: 3, account_id: 1, [column]: value },
          ])}`,
        update: (column, value) => update(sql, column, value),
        raw: (column, value) => sql.unsafe(`update entry set "${column}" = $1`, [value]),
        upsert: (column, value) =>
          sql`insert into entry (id, account_id) values (1, 1)
              on conflict (id) do update set ${sql(column)} = ${value}`,
        transaction: (column, value) => sql.begin((tx) => update(tx, column, value)),
        merge: (column, value) =>
          sql`merge into entry e using (values (1)) s (id) on e.id = s.id
              when matched then update set ${sql(column)} = ${value}`,
        cte: (column, value) =>
          sql`with changed as (${update(sql, column, value)} returning id) select * from changed`,
        prepared: (column, value) => update(preparing, column, value),
      },
      computed: {
        add: (operand) => set(sql`amount + ${operand}`),
        multiply: (operand) => set(sql`amount * ${operand}`),
        divide: (operand) =>
          set(
            target.stock
              ? sql`amount / ${operand}`
              : embed(sql, helpers.divide(amount, operand, { scale: 2 })),
          ),
        checkedMultiply(operand) {
          const product = sql`amount * ${operand}`;
          return set(target.stock ? product : embed(sql, helpers.exact(product, money)));
        },
        insertSelect: (column) =>
          sql`insert into entry (id, account_id, amount) select 2, 1, ${sql(column)} from entry`,
      },
      idsAbove: (operand) => all(sql`select id from entry where amount > ${operand} order by id`),
      helpers: {
        sum: () => overEntries(helpers.sum(amount)),
        min: () => overEntries(helpers.min(amount)),
        max: () => overEntries(helpers.max(amount)),
        total: () => overEntries(helpers.total(amount, { scale: 2 })),
        sumProduct: () => overEntries(helpers.sumProduct(amount, quantity)),
        avg: (options) => overEntries(helpers.avg(amount, options)),
        weightedAvg: (options) => overEntries(helpers.weightedAvg(amount, quantity, options)),
        divide: (options) => perEntry(helpers.divide(amount, quantity, options)),
        round: (options) => perEntry(helpers.round(amount, options)),
        runningCredits: () =>
          perEntry(
            helpers.total(amount, { scale: 2, filter: sql`amount > 0`, over: sql`order by id` }),
          ),
        sumsAbove(floor) {
          const sum = embed(sql, helpers.sum(amount));
          return all(sql`select ${sum} from entry group by account_id
                         having ${sum} > ${floor} order by account_id`);
        },
      },
      recover: (first, second) =>
        sql.begin(async (tx) => {
          await update(tx, "amount", first).catch(() => {});
          await update(tx, "amount", second);
        }),
      transfer: (legs) =>
        sql.begin(async (tx) => {
          for (const { id, account, amount } of legs) {
            await tx`update account set balance = balance + ${amount} where id = ${account}`;
            await tx`insert into entry ${tx({ id, account_id: account, amount })}`;
          }
        }),
      // Nothing waits for a leg, and the transaction commits once they are all on their way.
      hastyTransfer: (legs) =>
        sql.begin((tx) => {
          for (const { id, account, amount } of legs) {
            tx`update account set balance = balance + ${amount} where id = ${account}`.execute();
            tx`insert into entry ${tx({ id, account_id: account, amount })}`.execute();
          }
        }),
      close: () => Promise.all([sql, preparing].map((each) => each.end({ timeout: 1 }))),
    };
  },
};
