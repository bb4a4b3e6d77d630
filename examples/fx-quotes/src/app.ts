import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Database } from "./database.ts";
import { requestQuote } from "./quoting.ts";
import { accountPath, quotePath, quoteRequest } from "./requests.ts";
import { describeAmount, describeOffer, describeQuote } from "./responses.ts";
import { balances, settle } from "./settlement.ts";

const SETTLEMENT_STATUS = {
  SETTLED: 200,
  UNKNOWN_QUOTE: 404,
  ALREADY_SETTLED: 409,
  QUOTE_EXPIRED: 410,
} as const;

export function createApp(db: Database, { quoteSeconds = 60 } = {}) {
  return new Hono()
    .use(bodyLimit({ maxSize: 4096 }))
    .get("/offers", async (c) => {
      const offers = await db.selectFrom("offer").selectAll().orderBy("rate").execute();
      return c.json(offers.map(describeOffer));
    })
    .post("/quotes", sValidator("json", quoteRequest), async (c) => {
      const answer = await requestQuote(db, c.req.valid("json"), quoteSeconds);
      return answer.status === "accepted"
        ? c.json(describeQuote(answer), 201)
        : c.json(answer, 422);
    })
    .post("/quotes/:id/settle", sValidator("param", quotePath), async (c) => {
      const code = await settle(db, c.req.valid("param").id);
      return c.json({ code }, SETTLEMENT_STATUS[code]);
    })
    .get("/accounts/:account/balances", sValidator("param", accountPath), async (c) => {
      const rows = await balances(db, c.req.valid("param").account);
      return c.json(rows.map((row) => describeAmount(row.amount, row)));
    });
}
