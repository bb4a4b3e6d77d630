"use server";

import { FixedError, parseAmount } from "@pgfixed/core";
import { revalidatePath } from "next/cache";
import { db } from "../db";
import { invoiceLine } from "../db/schema";

/** What was typed, and what is wrong with the amount. It is empty once a line has been added. */
interface FormState {
  description?: string;
  amount?: string;
  problem?: string;
}

const PROBLEMS: Partial<Record<FixedError["code"], string>> = {
  SCALE_EXCEEDED: "Use at most two decimals.",
  PRECISION_EXCEEDED: "That amount is too large.",
};

export async function addLine(_: FormState, form: FormData): Promise<FormState> {
  const description = String(form.get("description") ?? "");
  const typed = String(form.get("amount") ?? "");
  try {
    const amount = parseAmount(typed, { scale: 2, locale: "en" });
    await db.insert(invoiceLine).values({ description, amount });
  } catch (error) {
    if (!(error instanceof FixedError)) throw error;
    return { description, amount: typed, problem: PROBLEMS[error.code] ?? error.message };
  }
  revalidatePath("/");
  return {};
}
