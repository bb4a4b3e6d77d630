import { mayReturnRows } from "./fields.ts";

const MAX_TEXTS = 2000;
const MAX_TEXT_LENGTH = 1000;
const ORDINARY = /^\s*(?:select|insert|update|delete|with)\b[^;]*(?:;\s*)?$/i;

/**
 * Only a result shows whether its fields need the catalog, as a strict column's do. In a pipeline
 * that look-up would go behind later statements, which may have dropped the table, opened a
 * transaction or aborted one. So such statements wait for a text that has not yet shown its result.
 */
export class PipelineOrder {
  /** Texts whose results have needed no look-up. */
  readonly #plain = new Set<string>();
  /** How many unfinished queries may yet need a look-up. */
  #uncertain = 0;
  /** How many unfinished queries are neither a plain read nor a plain write. */
  #eventful = 0;

  mustWait(text: string, inTransaction: boolean): boolean {
    return this.#uncertain > 0 && (inTransaction || this.#eventful > 0 || !ORDINARY.test(text));
  }

  /** Notes a query. Call what this returns when the query ends, with whether its result was plain. */
  start(text: string): (wasPlain: boolean) => void {
    const uncertain = !this.#plain.has(text) && mayReturnRows(text) ? 1 : 0;
    const eventful = ORDINARY.test(text) ? 0 : 1;
    this.#uncertain += uncertain;
    this.#eventful += eventful;
    return (wasPlain) => {
      this.#uncertain -= uncertain;
      this.#eventful -= eventful;
      if (!wasPlain || !uncertain || text.length > MAX_TEXT_LENGTH) return;
      if (this.#plain.size >= MAX_TEXTS) this.#plain.clear();
      // A copy, since a slice keeps alive the whole string that it was cut from.
      this.#plain.add(` ${text}`.slice(1));
    };
  }
}
