"use client";

import { useActionState } from "react";
import { addLine } from "./actions";

export function LineForm() {
  const [state, action, pending] = useActionState(addLine, {});
  return (
    <form action={action}>
      <p>
        <label htmlFor="description">Description</label>
        <input id="description" name="description" defaultValue={state.description} required />
      </p>
      <p>
        <label htmlFor="amount">Amount</label>
        <input
          id="amount"
          name="amount"
          inputMode="decimal"
          defaultValue={state.amount}
          aria-invalid={state.problem !== undefined}
          aria-describedby="amount-problem"
          required
        />
        <span id="amount-problem" role="alert">
          {state.problem}
        </span>
      </p>
      <button type="submit" disabled={pending}>
        Add line
      </button>
    </form>
  );
}
