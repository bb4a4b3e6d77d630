// Applies edits to a statement's text. There is no recursion, since a sum may be thousands deep.
import { type Fragment, quoteName } from "@pgfixed/sql";
import { MAX_REPEATED, operand } from "@pgfixed/sql/internal";
import { isRepeatable } from "../catalog/functions.ts";
import { MAX_GROWTH, pastLimit } from "../limits.ts";
import { builtIn, descendants, type Expression, type Span } from "../syntax/nodes.ts";
import type { Edit, OuterSelect, Rope, Upkeep } from "./edit.ts";

/** A span of a statement, and what stands in its place: new text, and spans of the old. */
export interface Change extends Span {
  readonly pieces: readonly (string | Span)[];
  /** The same pieces, but a span that it wraps stays whole, with its own changes. That suits a tree. */
  nested(): readonly (string | ChangedSpan)[];
}

export interface ChangedSpan extends Span {
  readonly changes?: readonly Change[];
}

/** An edit, and the column that it serves. */
export interface Chosen {
  readonly edit: Edit;
  readonly column: string | undefined;
}

/** A span with all that happens to it. `children` are the regions inside it that have changed. */
interface Region extends Span {
  readonly edits: Chosen[];
  readonly children: (Span & Sized)[];
  name?: string;
  /** A `group by` expression that must be the same as this one, or the one that this must follow. */
  group?: Region;
  twin?: Sized;
}

/** The rope of a span that has changes inside it. */
type Inside = Fragment<Rope> & { readonly inside?: Region };

interface Sized {
  readonly rope: Rope;
  readonly size: number;
}

/** The changes that some edits make, in order. None overlaps another. */
export function changesOf(text: string, chosen: readonly Chosen[], upkeep: Upkeep): Change[] {
  const root: Region = { start: 0, end: Number.POSITIVE_INFINITY, edits: [], children: [] };
  const open = [root];
  const closeUntil = (position: number): void => {
    while (open.length > 1 && (open.at(-1) as Region).end <= position) {
      const region = open.pop() as Region;
      const result = rendered(region, text);
      if (result) open.at(-1)?.children.push({ ...result, start: region.start, end: region.end });
    }
  };
  for (const region of regionsOf(chosen, upkeep)) {
    closeUntil(region.start);
    open.push(region);
  }
  closeUntil(root.end);
  const growth = root.children.reduce((sum, { size, start, end }) => sum + size - (end - start), 0);
  if (growth > MAX_GROWTH) throw pastLimit(`would grow by more than ${MAX_GROWTH} characters`);
  return root.children.map(changeOf);
}

function changeOf({ start, end, rope }: Span & Sized): Change {
  return {
    start,
    end,
    get pieces() {
      return flattened(rope);
    },
    nested: () => flattened(rope, true),
  };
}

/** The whole of a changed text, as new text and spans of the old. */
export function piecesOf(text: string, changes: readonly Change[]): (string | Span)[] {
  let at = 0;
  const pieces = changes.flatMap((change) => {
    const before = { start: at, end: change.start };
    at = change.end;
    return [before, ...change.pieces];
  });
  return [...pieces, { start: at, end: text.length }];
}

export function textOf(text: string, pieces: readonly (string | Span)[]): string {
  return pieces
    .map((each) => (typeof each === "string" ? each : text.slice(each.start, each.end)))
    .join("");
}

/** Whether an expression may be written twice. A subquery may, but would cost twice. */
export function mayRepeat(node: Expression, subqueries: boolean): boolean {
  for (const part of descendants(node)) {
    if (part.kind === "call" && !isRepeatable(builtIn(part.name))) return false;
    if (part.kind === "unknown" || (part.kind === "subquery" && !subqueries)) return false;
  }
  return true;
}

/** Outer regions first. */
function regionsOf(chosen: readonly Chosen[], { names, groups }: Upkeep): Region[] {
  const regions = new Map<string, Region>();
  const at = ({ start, end }: Span): Region => {
    const region = regions.get(`${start} ${end}`) ?? { start, end, edits: [], children: [] };
    regions.set(`${start} ${end}`, region);
    return region;
  };
  for (const each of chosen.toSorted((a, b) => a.edit.order - b.edit.order)) {
    const { span, outer } = each.edit.site;
    const { edits } = at(span);
    if (outer && edits.length === 0) {
      for (const constant of outer.select.constants.values()) at(constant).twin = sized(["null"]);
    }
    edits.push(each);
  }
  for (const [span, name] of names) at(span).name = name;
  for (const [span, group] of groups) at(span).group = at(group);
  return [...regions.values()].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** What a region becomes; `undefined` if it stays as it is. */
function rendered(region: Region, text: string): Sized | undefined {
  const { start, end, edits, children, name, group, twin } = region;
  if (edits.length === 0 && children.length === 0 && !twin) return undefined;
  const parts = children.flatMap((child, index) => [
    { start: children[index - 1]?.end ?? start, end: child.start },
    child,
  ]);
  let result = twin ?? sized([...parts, { start: children.at(-1)?.end ?? start, end }]);
  if (!twin && children.length > 0) Object.assign(result.rope, { inside: region });
  if (group && children.length > 0)
    group.twin = sized([{ start: group.start, end: group.end }, ", ", result]);
  const outer = edits[0]?.edit.site.outer?.select;
  result = outer ? outerSelect(outer, result, edits) : edits.reduce(wrapped, result);
  if (name !== undefined) result = sized([result, ` as ${quoteName(name)}`]);
  // New text must not run into a keyword beside it, as in `then'1.5'end`.
  const gap = (neighbour = " "): string => (/[\s(),]/.test(neighbour) ? "" : " ");
  const [before, after] = [gap(text[start - 1]), gap(text[end])];
  return before || after ? sized([before, result, after]) : result;
}

function wrapped(inner: Sized, { edit, column }: Chosen): Sized {
  const { node } = edit.site;
  const once = inner.size > MAX_REPEATED || (node !== undefined && !mayRepeat(node, false));
  const rope = edit.wrap(operand(inner.rope), { column, once });
  return { rope, size: sizeOf(rope, inner) };
}

function outerSelect({ width, constants }: OuterSelect, query: Sized, edits: Chosen[]): Sized {
  const names = Array.from({ length: width }, (_, index) => `pgfixed_${index + 1}`);
  const list = names.flatMap((name, index) => [
    index === 0 ? "select " : ", ",
    edits
      .filter(({ edit }) => edit.site.outer?.index === index)
      .reduce(wrapped, sized([constants.get(index) ?? name])),
  ]);
  return sized([...list, " from (", query, `) as pgfixed (${names.join(", ")})`]);
}

function sized(parts: readonly (string | Span | Sized)[]): Sized {
  const operands = parts.map((part) =>
    typeof part === "object" && "rope" in part ? part.rope : part,
  );
  const size = parts.reduce<number>((sum, part) => {
    if (typeof part === "string") return sum + part.length;
    return sum + ("size" in part ? part.size : part.end - part.start);
  }, 0);
  return { rope: { strings: new Array(parts.length + 1).fill(""), operands }, size };
}

/** The length of what one edit made of `inner`. */
function sizeOf(rope: Rope, inner: Sized): number {
  if (rope === inner.rope) return inner.size;
  if (typeof rope === "string") return rope.length;
  if (!("strings" in rope)) return rope.end - rope.start;
  return [...rope.strings, ...rope.operands].reduce<number>(
    (sum, part) => sum + sizeOf(part, inner),
    0,
  );
}

function flattened(rope: Rope, nest = false): (string | ChangedSpan)[] {
  const pieces: (string | ChangedSpan)[] = [];
  const pending = [rope];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      if (typeof pieces.at(-1) === "string") pieces.push(`${pieces.pop()}${next}`);
      else if (next) pieces.push(next);
    } else if ("strings" in next) {
      const region = nest && (next as Inside).inside;
      if (!region) pushReversed(pending, next);
      else
        pieces.push({
          start: region.start,
          end: region.end,
          changes: region.children.map(changeOf),
        });
    } else if (next.end > next.start) pieces.push({ start: next.start, end: next.end });
  }
  return pieces;
}

function pushReversed(pending: Rope[], { strings, operands }: Fragment<Rope>): void {
  for (let index = operands.length; index >= 0; index--) {
    pending.push(strings[index] as string);
    if (index > 0) pending.push(operands[index - 1] as Rope);
  }
}
