import { type Fixed, type FixedError, fixed } from "@pgfixed/core";
import { db } from "./db.js";
import type { Prisma } from "./generated/client/client.js";
import type { FixedClient, FixedPayload, FixedTransaction } from "./generated/fixed/index.js";

type Loaded = FixedPayload<"Customer", { include: { accounts: true } }>;
type Accounts = Awaited<ReturnType<typeof db.account.findMany>>;

export const client: FixedClient = db;
export const customer = (where: Prisma.CustomerWhereInput, include: Prisma.CustomerInclude) =>
  db.customer.findFirstOrThrow({ where, include });
export const accounts = (args: Parameters<typeof db.account.findMany>[0]): Promise<Accounts> =>
  db.account.findMany(args);
export const grow = (tx: FixedTransaction, multiply: Fixed) =>
  tx.account.update({ where: { id: 1 }, data: { balance: { multiply }, price: fixed("19.99") } });
// @ts-expect-error: a float
export const float = () => db.account.findMany({ where: { balance: { gt: 0.1 } } });

const code = (error: FixedError) => error.code;
await db.account.updateMany({ data: { balance: fixed("1.10") } });
const grown = await db.$transaction((tx) => grow(tx, fixed("1.5")));
const loaded: Loaded = await db.customer.findFirstOrThrow({ include: { accounts: true } });
const balance: Fixed<2> | undefined = loaded.accounts[0]?.balance;
console.log(
  JSON.stringify({
    balance,
    price: grown.price,
    found: (await customer({ accounts: { some: { balance: { gt: 1 } } } }, {})).id,
    listed: (await accounts({ where: { balance: fixed("1.65") } })).length,
    mean: await db.account.avg({ field: "balance", scale: 1, rounding: "halfEven" }),
    product: await grow(db, fixed("1.05")).catch(code),
    raw: await db.$executeRaw`update account set balance = ${fixed("1.005")}`.catch(code),
  }),
);
await db.$disconnect();
