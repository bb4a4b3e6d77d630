import type { Edit } from "../rewrite/edit.ts";
import type { Given } from "./formula.ts";

/** One thing on a value's way to its column that can lose a digit. */
export interface Step {
  /** What happens and what to write instead, as the rest of "The value for entry.amount …". */
  readonly reason: string;
  /**
   * Whether these parameters leave it unproved. Without this, all do. It throws where a known value
   * does not fit. `proving` is false under `computed: "allow"`. A "harmless" step is proved, but its
   * edit still gives a better error.
   */
  readonly open?:
    | ((given: Given, column: string, proving: boolean) => boolean | "harmless")
    | undefined;
  /** The rewrite that makes it exact. Without one, an open step is refused. */
  readonly edit?: Edit | undefined;
  /** Whether that rewrite is a check, which fails the statement on some data. */
  readonly fails?: boolean | undefined;
  /** Whether a strict column makes that check by itself, so that ours only gives the better error. */
  readonly enforced?: boolean | undefined;
  /** Whether it holds under `computed: "allow"` too. */
  readonly always?: boolean | undefined;
  /**
   * Set where the SQL as written is wrong only past its 15th digit. A "quotient" is so unless a
   * `sharp` step follows it. Such a step is let through where it cannot be rewritten, as in a view.
   */
  readonly remote?: true | "quotient" | undefined;
  /** Whether it only guards against a float, in a column whose type is not known. */
  readonly precaution?: boolean | undefined;
  /** Set where it is no step of ours, but a helper's check that stands in the text already. */
  readonly marker?: object | undefined;
}

/** The steps behind a value. Values share these nodes, so that a column used twice costs once. */
export interface Steps {
  readonly step?: Step | undefined;
  readonly before: readonly (Steps | undefined)[];
  /** Whether the least error in the steps before can change a digit that is stored. */
  readonly sharp?: boolean | undefined;
}

export function after(before: Steps | undefined, step: Step): Steps {
  return { step, before: [before] };
}

export function together(all: readonly (Steps | undefined)[]): Steps | undefined {
  const some = all.filter(Boolean);
  return some.length > 1 ? { before: some } : some[0];
}

/** A step, and the first column that it leads to. */
export interface Obligation {
  readonly step: Step;
  readonly column: string;
  remote: boolean;
}

/** Lists the steps of a statement's writes, each once, and each after those before it. */
export class Obligations {
  readonly list: Obligation[] = [];
  readonly #found = new Map<Step, Obligation>();
  /** Whether each node has been reached under a sharp step. */
  readonly #seen = new Map<Steps, boolean>();

  add(root: Steps | undefined, column: string): void {
    const pending: [Steps | undefined, sharp: boolean, entered: boolean][] = [[root, false, false]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, under, entered] = next;
      if (!node) continue;
      const sharp = under || node.sharp === true;
      if (entered) {
        if (node.step) this.#record(node.step, column, sharp);
      } else if (!this.#seen.has(node) || (sharp && !this.#seen.get(node))) {
        this.#seen.set(node, sharp);
        pending.push([node, sharp, true]);
        for (const part of node.before.toReversed()) pending.push([part, sharp, false]);
      }
    }
  }

  #record(step: Step, column: string, sharp: boolean): void {
    const remote = step.remote === true || (step.remote === "quotient" && !sharp);
    const known = this.#found.get(step);
    if (known) known.remote &&= remote;
    else
      this.#found.set(step, this.list[this.list.push({ step, column, remote }) - 1] as Obligation);
  }
}
