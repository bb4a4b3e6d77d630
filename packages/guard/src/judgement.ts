// The four outcomes of a step: proved, refused for a known value, rewritten, or refused as unchecked.
import { FixedError } from "@pgfixed/core";
import { naming } from "@pgfixed/sql/internal";
import { given } from "./evaluate/formula.ts";
import type { Obligation } from "./evaluate/steps.ts";
import type { Upkeep } from "./rewrite/edit.ts";
import { changesOf } from "./rewrite/render.ts";
import { type Verdict, verdictOf } from "./verdict.ts";

/** What to do with a value that Postgres computes, and that is not proved to fit its column. */
export type Computed = "check" | "prove" | "allow";

export interface JudgeOptions {
  readonly computed?: Computed | undefined;
  /** Whether the checks in the text keep the value out of the server's error. */
  readonly redact?: boolean | undefined;
}

/** A step that would not be exact if the statement ran as it is written. */
export interface Risk {
  /** The column that it leads to, as `table.column`. */
  readonly column: string;
  /** The refusal that `computed: "prove"` would give if nothing could be rewritten. */
  readonly error: FixedError;
  /** Whether it goes wrong only past the 15th digit of some value. */
  readonly remote: boolean;
}

/** The parameters of a call; `undefined` where they are not known yet. */
export type Values = readonly unknown[] | undefined;

const MAX_VERDICTS = 8;

/** The steps of a text, ready to be judged for one set of parameters after another. */
export class Judgement {
  readonly #text: string;
  readonly #obligations: readonly Obligation[];
  readonly #upkeep: Upkeep;
  /** By the steps that are rewritten. */
  readonly #verdicts = new Map<string, Verdict>();

  constructor(text: string, obligations: readonly Obligation[], upkeep: Upkeep) {
    this.#text = text;
    this.#obligations = obligations;
    this.#upkeep = upkeep;
  }

  judge(values: Values, { computed = "check", redact = false }: JudgeOptions = {}): Verdict {
    const parameters = given(values);
    const proving = computed !== "allow";
    const obligations = this.#obligations;
    const chosen: number[] = [];
    let refusal: FixedError | undefined;
    let index = 0;
    try {
      for (; index < obligations.length; index++) {
        const { step, column, remote } = obligations[index] as Obligation;
        if (!proving && !step.always) continue;
        const open = step.open ? step.open(parameters, column, proving) : true;
        if (!open) continue;
        const fails = open === true && step.fails === true;
        if (step.edit && !(fails && computed === "prove")) chosen.push(fails ? index : ~index);
        // A later step may know of a value that does not fit, which makes the better error.
        else if (proving && (step.edit || !(remote || step.enforced)))
          refusal ??= unchecked(obligations[index] as Obligation, true);
      }
    } catch (error) {
      throw naming(obligations[index]?.column || undefined, error);
    }
    if (refusal) throw refusal;
    const key = chosen.length === 0 && !redact ? "" : `${redact} ${chosen}`;
    return this.#verdicts.get(key) ?? this.#remember(key, chosen, redact);
  }

  /** Each step that is not proved, for a caller that cannot rewrite the statement. */
  risks(values: Values): Risk[] {
    const parameters = given(values);
    return this.#obligations.flatMap((obligation): Risk[] => {
      const { step, column, remote } = obligation;
      try {
        if (step.open && step.open(parameters, column, true) !== true) return [];
        if (step.enforced || step.precaution) return [];
        return [{ column, error: unchecked(obligation, false), remote }];
      } catch (thrown) {
        const error = naming(column, thrown);
        if (error instanceof FixedError) return [{ column, error, remote: false }];
        throw error;
      }
    });
  }

  /** `chosen` has the index of each check, and the complement of the index of each other edit. */
  #remember(key: string, chosen: readonly number[], redact: boolean): Verdict {
    const at = (index: number): Obligation =>
      this.#obligations[index < 0 ? ~index : index] as Obligation;
    const edits = chosen
      .map(at)
      .flatMap(({ step: { edit }, column }) =>
        edit ? [{ edit, column: column || undefined }] : [],
      );
    const unproved = new Set(chosen.filter((index) => index >= 0).map((index) => at(index).column));
    const changes = edits.length > 0 ? changesOf(this.#text, edits, this.#upkeep) : [];
    const verdict = verdictOf(this.#text, changes, [...unproved], {
      redact,
      checked: this.#onlyChecked(),
    });
    if (this.#verdicts.size >= MAX_VERDICTS) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  /** The server does not say which check failed, so a column is named only if it has them all. */
  #onlyChecked(): string | undefined {
    const marked = this.#obligations.filter(({ step }) => step.marker);
    const [first] = marked;
    const all = this.#text.split("'pgfixed: ").length - 1;
    const alike = marked.every(({ column }) => column === first?.column);
    return alike && new Set(marked.map(({ step }) => step.marker)).size === all
      ? first?.column
      : undefined;
  }
}

function unchecked({ step, column }: Obligation, offerAllow: boolean): FixedError {
  const fixed =
    offerAllow && "edit" in step && !step.edit
      ? " That part cannot be rewritten, as it is in a view, a prepared statement or rare syntax."
      : "";
  const allow = offerAllow ? ' To let Postgres round, pass computed: "allow".' : "";
  return new FixedError(
    "UNCHECKED_WRITE",
    `The value for ${column} ${step.reason}${fixed}${allow}`,
    {
      column,
    },
  );
}
