import type { Connection } from "./internals/shapes.ts";

interface Named {
  /** The text that the program gave. */
  readonly text: string;
  /** The variant that the server has under the program's own name. */
  variant: string | undefined;
  /** The name under which it was last sent. */
  sentAs: string | undefined;
}

/**
 * The named statements of one client. The guard may rewrite a text, and a statement must be prepared
 * anew when its columns change, so one name of the program's can have several in the server.
 */
export class NamedStatements {
  readonly #connection: Connection;
  readonly #known = new Map<string, Named>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** The text that a name was first given with, while the server has a statement for it. */
  textOf(name: string): string | undefined {
    const known = this.#known.get(name);
    if (!known) return this.#prepared(name);
    const exists = known.sentAs === undefined || this.#prepared(known.sentAs) !== undefined;
    return exists ? known.text : this.#prepared(name) && known.text;
  }

  /** The name to send. The first variant keeps the program's, so that SQL's `execute` finds it. */
  nameFor(name: string, text: string, variant: string | undefined): string | undefined {
    let known = this.#known.get(name);
    if (known?.text !== text) {
      known = { text, variant: "", sentAs: undefined };
      this.#known.set(name, known);
    }
    if (this.#prepared(name) === undefined) known.variant = variant;
    if (variant === undefined) known.sentAs = undefined;
    else known.sentAs = variant === known.variant ? name : `pgfixed_${variant || `_${name}`}`;
    return known.sentAs;
  }

  #prepared(name: string): string | undefined {
    const { parsedStatements, submittedNamedStatements } = this.#connection;
    const text = parsedStatements[name] ?? submittedNamedStatements?.[name];
    return typeof text === "string" ? text : undefined;
  }
}
