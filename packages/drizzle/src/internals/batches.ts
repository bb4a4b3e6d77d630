// Wraps the methods with which some sessions send several statements at once, such as `batch` on
// neon-http. They read each statement's text and never call its `execute`.
import type { Cleared, Statement } from "@pgfixed/guard";
import { compiledOf, executionOf } from "../compiled.ts";
import { withExactArrays } from "./raw-arrays.ts";
import {
  type Channel,
  firstRow,
  type Prepared,
  prepareRaw,
  prepareUnguarded,
  queryOf,
  type Session,
  shown,
} from "./statements.ts";

/** A builder, a prepared statement, or one of those bound to its placeholders' values. */
interface Item extends Partial<Prepared> {
  _prepare?(): Prepared;
  readonly prepared?: Prepared;
  readonly placeholderValues?: Record<string, unknown>;
}

type SendMany = (this: Session, items: Item[], ...options: unknown[]) => Promise<unknown[]>;

// The last two are those of Drizzle 1's own driver.
const METHODS = ["batch", "pipeline", "parallel"];

/** Has every statement of a batch checked before any is sent. */
export function hookBatches(session: Session, { guard, connection }: Channel): void {
  for (const method of METHODS) {
    const sendMany: SendMany | undefined = Reflect.get(session, method);
    if (!sendMany) continue;
    const send = (all: Prepared[], options: unknown[] = []) => {
      const items = all.map((prepared) => ({ _prepare: () => prepared }));
      return sendMany.call(withExactArrays(session), items, ...options);
    };
    const askAfter = async (settings: Cleared[], text: string, values: string[]) => {
      const before = settings.map((setting) => prepareRaw(session, queryOf(setting)));
      return firstRow((await send([...before, prepareUnguarded(session, text, values)])).at(-1));
    };
    const guarded: SendMany = async (items, ...options) => {
      const prepared = items.map(
        (item) => item._prepare?.() ?? item.prepared ?? (item as Prepared),
      );
      const statements: Statement[] = prepared.map((each, index) =>
        executionOf(compiledOf(each.getQuery()), items[index]?.placeholderValues, guard),
      );
      try {
        return await connection.batch(statements, {
          send: (cleared) =>
            send(
              cleared.map((each, index) => asCleared(prepared[index] as Prepared, each)),
              options,
            ),
          askAfter: method === "batch" ? askAfter : undefined,
        });
      } catch (error) {
        throw shown(error, guard);
      }
    };
    Reflect.set(session, method, guarded);
  }
}

function asCleared(prepared: Prepared, cleared: Cleared): Prepared {
  return Object.create(prepared, {
    getQuery: { value: () => queryOf(cleared) },
    ...(cleared.variant !== "" && { name: { value: undefined } }),
  });
}
