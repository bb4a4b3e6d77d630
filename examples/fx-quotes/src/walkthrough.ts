import { fromWire } from "@pgfixed/core";

const BUY = {
  account: "demo",
  side: "buy",
  base: "BTC",
  counter: "USD",
  amount: "1",
  expectedRate: { coefficient: "42000", scale: 0 },
  tolerancePpm: 500,
};

/** Uses the running service as a client would, and says what happens. */
export async function walkThrough(origin: string): Promise<void> {
  async function call<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const headers = { "content-type": "application/json" };
    const response = await fetch(origin + path, { method, headers, body: JSON.stringify(body) });
    return (await response.json()) as Answer;
  }
  type Amount = Record<"asset" | "value" | "units" | "display", string>;
  type Coded = { code: string; message: string };

  const quote = await call<{ id: string; rate: unknown; counter: Amount }>("POST", "/quotes", BUY);
  console.log(`1. A quote to buy 1 BTC is accepted.
   The rate on the wire   ${JSON.stringify(quote.rate)}
   The rate's value       ${fromWire(quote.rate)} dollars a bitcoin
   In units               ${quote.counter.units} a bitcoin, since this dollar has 6 decimals
   On display             ${quote.counter.display}`);

  console.log("\n2. It settles once.");
  for (const attempt of ["First", "Second"]) {
    const { code } = await call<Coded>("POST", `/quotes/${quote.id}/settle`);
    console.log(`   ${`${attempt} try`.padEnd(23)}${code}`);
  }

  console.log("\n3. Balances are summed for each asset.");
  for (const { asset, value, units } of await call<Amount[]>("GET", "/accounts/demo/balances")) {
    console.log(`   ${asset.padEnd(23)}${value} (${units} units)`);
  }

  console.log("\n4. Other requests are rejected with a code.");
  for (const change of [{ counter: "JPY" }, { amount: "50" }, { amount: "5" }]) {
    const { code, message } = await call<Coded>("POST", "/quotes", { ...BUY, ...change });
    console.log(`   ${code.padEnd(23)}${message}`);
  }

  console.log(`
Try it:
  curl ${origin}/offers
  curl ${origin}/quotes -H 'content-type: application/json' \\
    -d '${JSON.stringify({ ...BUY, account: "alice", amount: "0.12345678" })}'
  curl -X POST ${origin}/quotes/ID/settle
  curl ${origin}/accounts/alice/balances`);
}
