// Drizzle's `is` walks a value's classes before it says no, and so takes most of the time of any walk
// of a template. Its answer depends only on the value's prototype, so it is asked once for each.
import { is as askDrizzle, type DrizzleEntityClass } from "drizzle-orm";

const answers = new WeakMap<object, Map<unknown, boolean>>();

// A walk asks several questions about one chunk in a row.
let lastPrototype: object | undefined;
let lastAnswers = new Map<unknown, boolean>();

/** Whether `value` is of one of Drizzle's classes, from any copy of Drizzle. */
export const is = ((value: unknown, type: DrizzleEntityClass<unknown>): boolean => {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return false;
  if (prototype !== lastPrototype) {
    lastPrototype = prototype;
    const known = answers.get(prototype);
    lastAnswers = known ?? new Map();
    if (!known) answers.set(prototype, lastAnswers);
  }
  let answer = lastAnswers.get(type);
  if (answer === undefined) {
    answer = askDrizzle(value, type);
    lastAnswers.set(type, answer);
  }
  return answer;
}) as typeof askDrizzle;
