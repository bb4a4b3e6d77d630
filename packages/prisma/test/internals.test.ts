// What `request-hook.ts` and `rewritten-query.ts` rely on, asked of stock Prisma.
import { defineFixedExtension } from "@pgfixed/prisma";
import { expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { PrismaClient as JoiningClient } from "./joins/prisma/generated/client/client.ts";

const { connect, statements } = await ledger();

/** Records the arguments of each call of a private method. */
function watch(target, name) {
  const [calls, original] = [[], target[name]];
  target[name] = function (...args) {
    calls.push({ self: this, args });
    return original.apply(this, args);
  };
  return calls;
}

test("a request reaches _executeRequest after the query hooks, on the extended client", async () => {
  const base = connect();
  const calls = watch(base._originalClient, "_executeRequest");
  const key = Symbol();
  const db = base.$extends({ client: { [key]: 1 } }).$extends({
    query: { entry: { findMany: ({ query }) => query({ take: 2 }) } },
  });
  await db.$transaction((tx) => tx.entry.findMany());
  expect(calls[0].args[0]).toMatchObject({
    model: "Entry",
    action: "findMany",
    args: { take: 2 },
    transaction: { kind: "itx" },
  });
  expect(calls[0].self._extensions.getAllClientExtensions()[key]).toBe(1);
});

test("a transaction starts and ends in the engine, under the id that its requests have", async () => {
  const base = connect();
  const requests = watch(base._originalClient, "_request");
  const steps = watch(base._originalClient._engine, "transaction");
  await base.$transaction((tx) => tx.entry.count());
  expect(steps.map(({ args }) => args[0])).toEqual(["start", "commit"]);
  expect(steps[1].args[2].id).toBe(requests[0].args[0].transaction.id);
});

test("a response reaches unpack with its decimals as text", async () => {
  const base = connect();
  const calls = watch(base._originalClient._requestHandler, "unpack");
  await base.entry.findUnique({ where: { id: 1 }, select: { amount: true } });
  await base.$queryRaw`select 1.10 v`;
  expect(calls.map((call) => call.args[0])).toEqual([
    { findUnique: { amount: { $type: "Decimal", value: "1.10" } } },
    { queryRaw: { columns: ["v"], types: ["decimal"], rows: [["1.10"]] } },
  ]);
});

test("an average stands in Prisma's SQL as AVG of the quoted column", async () => {
  await connect().entry.aggregate({ _avg: { amount: true } });
  await connect().entry.groupBy({ by: "kind", _avg: { amount: true } });
  expect(statements[0]).toContain('AVG("amount")');
  expect(statements[1]).toMatch(/AVG\(("\w+"\."entry"\.)?"amount"\)/);
});

test("a join still loses digits, and is refused by an extension that did not expect one", async () => {
  const base = connect(JoiningClient);
  const args = { where: { id: 3 }, select: { account: true } };
  expect((await base.entry.findUnique(args)).account.balance.toFixed(2)).not.toBe(BIG);
  const balance = { column: "balance", precision: 19, scale: 2 };
  const empty = { table: "", decimals: {}, integers: {}, relations: {} };
  const models = {
    Account: { ...empty, decimals: { balance } },
    Entry: { ...empty, relations: { account: { model: "Account" } } },
  };
  const stale = base.$extends(defineFixedExtension({ format: 1, models }));
  await expect(stale.entry.findUnique(args)).rejects.toMatchObject({ code: "LOSSY_SOURCE" });
  await expect(stale.note.findMany()).rejects.toThrow('no model Note. Run "prisma generate"');
});

test("a client without those internals is refused at once", () => {
  const extension = defineFixedExtension({ format: 1, models: {} });
  expect(() => extension({ $extends() {} })).toThrow("needs a client of Prisma");
});
