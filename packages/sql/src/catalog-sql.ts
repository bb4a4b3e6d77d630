// Literals and comments are matched only to be passed over. The other exceptions are keywords.
const TOKEN =
  /'[^']*'|--.*|((?<=::|\b(?:from|join) (?=pg_))(?!numeric|pg_catalog)\w+|(?<![.\w])(?!coalesce|nullif|greatest|least|array\()\w+(?=\())|(?<=\s)(->>|<>|<=|>=|\|\||[-+*/=<>])(?=\s)/g;

const templates = new WeakMap<TemplateStringsArray, string[]>();

/**
 * Our SQL runs on the caller's search path, where another role may have put a function, an operator
 * or a type with a built-in's name. This puts `pg_catalog` on each `f(`, `::type`, `from pg_…` and
 * operator between spaces that a template spells. Such operators all bind alike, from the left, so
 * use parentheses; and do without `in` and `case x when`, which look `=` up on the path.
 */
export function pinned(template: TemplateStringsArray): string[] {
  let strings = templates.get(template);
  if (strings) return strings;
  strings = template
    .join("\0")
    .replace(TOKEN, (token, name, operator) => {
      if (operator) return `operator(pg_catalog.${operator})`;
      return name ? `pg_catalog.${name}` : token;
    })
    .split("\0");
  templates.set(template, strings);
  return strings;
}

/** A query of the catalog, with its names `pinned`. */
export function catalogSql(template: TemplateStringsArray, ...parts: string[]): string {
  return pinned(template).reduce((text, next, index) => text + parts[index - 1] + next);
}

/**
 * A condition on an integer that is always true, and that the planner expects to keep one row in 200.
 * Where it expects many rows of a small query of the catalog, it spends a second compiling it by JIT.
 */
export function seldom(integer: string): string {
  return catalogSql`(${integer} * 0) = 0`;
}
