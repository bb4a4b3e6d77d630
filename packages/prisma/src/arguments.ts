// Finds the decimals in a call's arguments. It goes by the model's structure, never by the look of
// a value, since a field may be called `data` and a Json column may hold anything.
import { encodeAssignment, encodeCondition, refuseAverage } from "./field-values.ts";
import { isInert, isInput, mapInput, unwrap } from "./input.ts";
import type { Policy } from "./policy.ts";
import type { Model, Relation } from "./schema.ts";
import type { ToSent } from "./sent-amounts.ts";

const CONDITIONS = new Set(["AND", "OR", "NOT", "is", "isNot"]);
const NESTED_FILTERS = new Set(["connect", "set", "disconnect", "delete", "deleteMany"]);

/** Encodes the arguments of one call, and leaves the caller's own objects untouched. */
export class ArgumentEncoder {
  /** The models with decimals that the call loads as relations. */
  readonly related: Set<Model> = new Set();
  readonly #policy: Policy;
  readonly #call: string;
  readonly #toSent: ToSent;

  /** `call` names the call in a report, as in `entry.update`. */
  constructor(policy: Policy, call: string, toSent: ToSent) {
    this.#policy = policy;
    this.#call = call;
    this.#toSent = toSent;
  }

  /** The arguments of an operation, of an included relation or of a nested write. */
  args(args: unknown, model: Model): unknown {
    return mapInput(args, (key, value) => {
      switch (key) {
        case "where":
        case "cursor":
        case "having":
          return this.#where(value, model);
        case "data":
        case "create":
        case "update":
          return this.#data(value, model);
        case "select":
        case "include":
          return this.#selection(value, model);
        case "_avg":
          return this.#average(value, model);
        default:
          return value;
      }
    });
  }

  #where(where: unknown, model: Model): unknown {
    return mapInput(where, (key, value) => {
      const field = model.decimals.get(key);
      if (field) return this.#checked(value, () => encodeCondition(value, field, this.#toSent));
      const relation = model.relations.get(key);
      if (relation?.list) return mapInput(value, (_, each) => this.#where(each, relation.model));
      if (relation) return this.#where(value, relation.model);
      return CONDITIONS.has(key) || model.keys.includes(key) ? this.#where(value, model) : value;
    });
  }

  #data(data: unknown, model: Model): unknown {
    const writing = { computed: this.#policy.computed, toSent: this.#toSent };
    return mapInput(data, (key, value) => {
      const field = model.decimals.get(key);
      if (field) return this.#checked(value, () => encodeAssignment(value, field, writing));
      const relation = model.relations.get(key);
      return relation ? this.#nestedWrites(value, relation) : value;
    });
  }

  #nestedWrites(writes: unknown, { model, list }: Relation): unknown {
    return mapInput(writes, (operation, value) => {
      if (NESTED_FILTERS.has(operation)) return this.#where(value, model);
      const bare =
        operation === "create" || (operation === "update" && !list && !wraps(value, model));
      return bare ? this.#data(value, model) : this.args(value, model);
    });
  }

  #selection(selection: unknown, model: Model): unknown {
    return mapInput(selection, (key, value) => {
      if (key === "_count") return this.args(value, model);
      const related = model.relations.get(key)?.model;
      if (!related || !value || isInert(value)) return value;
      if (related.decimals.size > 0) this.related.add(related);
      return this.args(value, related);
    });
  }

  #average(selection: unknown, model: Model): unknown {
    return mapInput(selection, (key, selected) => {
      const field = model.decimals.get(key);
      return field && selected && !isInert(selected)
        ? this.#checked(selected, () => refuseAverage(field))
        : selected;
    });
  }

  /** What `encode` gives, or `given` where it fails in a trial run. */
  #checked(given: unknown, encode: () => unknown): unknown {
    try {
      return encode();
    } catch (error) {
      this.#policy.refuse(error, this.#call);
      return given;
    }
  }
}

/**
 * Whether the nested update of a to-one relation is `{ where, data }` rather than the fields
 * themselves. Like Prisma, it takes the first reading whenever that one makes sense.
 */
function wraps(given: unknown, { fields }: Model): boolean {
  const update = unwrap(given);
  if (!isInput(update)) return false;
  const data = unwrap(update.data);
  if (!isInput(data)) return false;
  if (!fields) return true;
  const named = (input: typeof data) => Object.keys(input).filter((k) => input[k] !== undefined);
  return (
    named(update).every((key) => key === "data" || key === "where") &&
    named(data).every((key) => fields.includes(key))
  );
}
