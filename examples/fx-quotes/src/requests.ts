import { FixedError, fromWire } from "@pgfixed/core";
import { z } from "zod";
import { AMOUNT } from "./database.ts";

/** A zod transform that reports a `FixedError` as an issue of the field. */
function exactly<Input, Output>(convert: (input: Input) => Output) {
  return (input: Input, context: z.RefinementCtx): Output => {
    try {
      return convert(input);
    } catch (error) {
      if (!(error instanceof FixedError)) throw error;
      context.addIssue(error.message);
      return z.NEVER;
    }
  };
}

const account = z.string().regex(/^[\w-]{1,40}$/);
const asset = z.string().regex(/^[A-Z0-9]{2,10}$/);

export const quoteRequest = z.object({
  account,
  side: z.enum(["buy", "sell"]),
  base: asset,
  counter: asset,
  // Text, because a JSON number has been through a float before any check can see it.
  amount: z
    .string()
    .transform(exactly((text: string) => AMOUNT.from(text)))
    .refine((amount) => amount.isPositive(), "An amount is above zero."),
  expectedRate: z
    .object({ coefficient: z.string().max(60), scale: z.int().min(0).max(30) })
    .transform(exactly(fromWire))
    .refine((rate) => rate.isPositive(), "A rate is above zero."),
  tolerancePpm: z.int().min(0).max(1_000_000),
});

export const quotePath = z.object({ id: z.guid() });

export const accountPath = z.object({ account });
