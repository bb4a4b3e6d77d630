import { Checker, type Clearance, unchanged } from "./checker.ts";
import type { BatchSender, Statement } from "./driver.ts";
import { catalogQuery, type Link, type Shared, writesAfterChange } from "./link.ts";
import { RememberedAnswers } from "./remembered-answers.ts";

// These do nothing but change a setting, so a look-up may repeat them.
const ONLY_SETS =
  /^\s*(?:set\s|select\s+(?:(?:pg_catalog\.)?set_config\s*\([^()]*\)[\s,]*)+;?\s*$)/i;

/** Clears each statement of a batch by the names that the statements ahead of it leave in force. */
export async function checkBatch(
  statements: readonly Statement[],
  { askAfter }: BatchSender<unknown>,
  link: Link,
  { settings, texts, clock }: Shared,
): Promise<Clearance[]> {
  const cleared: Clearance[] = [];
  const setters: Clearance[] = [];
  let { checker } = link;
  let blind = false;
  for (const { text, values = [], checked } of statements) {
    const known = texts.get(text);
    let clearance: Clearance;
    if (checked || !known.mayWrite) clearance = unchanged(known, values);
    else if (blind) clearance = checker.refuse(writesAfterChange("batch"), known, values);
    else clearance = (await link.check(known, values, undefined, checker)) as Clearance;
    cleared.push(clearance);

    if (known.effects.every((effect) => effect === "begin")) continue;
    if (askAfter && known.effects.length === 1 && ONLY_SETS.test(text)) {
      setters.push(clearance);
      const run = catalogQuery((question, given) => askAfter([...setters], question, given));
      checker = new Checker(settings, new RememberedAnswers(clock, run, false));
    } else blind = true;
  }
  return cleared;
}
