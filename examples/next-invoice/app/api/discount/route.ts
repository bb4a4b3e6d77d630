import { FixedError, fixed, numeric } from "@pgfixed/core";
import { sql } from "drizzle-orm";
import { db } from "../../../db";
import { invoiceLine } from "../../../db/schema";

/** Takes `{ "percent": "50" }` off every line. It changes none if one would have to be rounded. */
export async function POST(request: Request) {
  const body = await request.json().catch(() => null);
  const { value: percent, error } = numeric(4, 2).safeFrom(body?.percent);
  if (error) return refusal(error, 400);

  const factor = fixed(100).sub(percent).mul("0.01");
  const amount = sql`${invoiceLine.amount} * ${factor}`;
  try {
    return Response.json(await db.update(invoiceLine).set({ amount }).returning());
  } catch (error) {
    if (error instanceof FixedError) return refusal(error, 422);
    throw error;
  }
}

function refusal({ code, message }: FixedError, status: number) {
  return Response.json({ code, message }, { status });
}
