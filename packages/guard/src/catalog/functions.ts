// The one table of Postgres's built-in functions: what each does to the digits of its arguments.
// evaluate/calls.ts has the rule for each role. A function that is not here is not trusted.

const FUNCTIONS = {
  /** Gives an integer that holds no argument's digits. */
  count: `count row_number rank dense_rank ntile char_length character_length octet_length
    cardinality array_length array_position strpos position jsonb_array_length json_array_length`,
  /** Gives an integer too, but another each time. */
  sequence: "nextval",
  /** Of a text it is an integer, and of a path a float. */
  length: "length",
  /** Gives its first argument, one of that argument's values, or NULL. */
  first: "min max any_value first_value last_value nth_value array_remove trim_array",
  nullif: "nullif",
  /** Gives one of the values of `within group (order by …)`. */
  ordered: "mode percentile_disc",
  coalesce: "coalesce",
  either: "greatest least",
  /** Gives its first or its third argument. */
  fallback: "lag lead array_replace",
  abs: "abs",
  /** Has no form for floats, and changes no digit. */
  numeric: "trim_scale numeric_uplus",
  multiply: "numeric_mul",
  sum: "sum",
  series: "generate_series",
  mod: "mod",
  div: "div",
  avg: "avg",
  sign: "sign",
  /** Rounds half away from zero. */
  round: "round",
  /** Rounds in one direction, so that the least error in its operand can move it a whole unit. */
  cut: "trunc floor ceil ceiling",
  /** Has no exact NUMERIC value. */
  approximate: `sqrt power pow exp ln log log10 stddev stddev_pop stddev_samp variance var_pop
    var_samp`,
  /** Turns its arguments into floats. */
  float: `cbrt sin cos tan cot asin acos atan atan2 sind cosd tand sinh cosh tanh degrees radians erf
    gamma percentile_cont corr covar_pop covar_samp regr_avgx regr_avgy regr_intercept regr_r2
    regr_slope regr_sxx regr_sxy regr_syy`,
  /** Gives a float that no amount went into. */
  measure: "date_part pi percent_rank cume_dist",
  random: "random",
  extract: "extract",
  date: "current_date make_date to_date",
  time: `now current_timestamp localtimestamp current_time localtime transaction_timestamp
    statement_timestamp age make_interval`,
  unnest: "unnest",
  /** Makes an array of its first argument. */
  collect: "array_agg array_fill",
  /** Makes an array of all its arguments. */
  append: "array_append array_prepend array_cat",
  /** Gives a text that holds its arguments whole. */
  concat: "concat concat_ws string_agg lower upper",
  /** Takes from a text what its second argument says. */
  strip: "replace translate trim btrim ltrim rtrim",
  pattern: "regexp_replace",
  /** May cut a text anywhere. */
  slice: "left right substr substring lpad rpad split_part overlay regexp_substr",
  toChar: "to_char",
  toNumber: "to_number",
  /** Reads a document into the columns that the query declares. */
  record: "json_to_record json_to_recordset jsonb_to_record jsonb_to_recordset json_table xmltable",
  /** Reads a document into the columns of its first argument's type. */
  populate:
    "json_populate_record json_populate_recordset jsonb_populate_record jsonb_populate_recordset",
  jsonValue: "json_value json_query",
} as const;

export type Role = keyof typeof FUNCTIONS;

const ROLES: ReadonlyMap<string, Role> = new Map(
  Object.entries(FUNCTIONS).flatMap(([role, names]) =>
    names.split(/\s+/).map((name) => [name, role as Role] as const),
  ),
);

/** What the built-in function of this name does; `undefined` for any other. */
export function roleOf(name: string | undefined): Role | undefined {
  return ROLES.get(name ?? "");
}

/** Whether a call may stand twice in a `case`: it gives one value, and the same each time. */
export function isRepeatable(name: string | undefined): boolean {
  const role = roleOf(name);
  if (role === undefined) return /^(?:min_scale|numeric_abs|bool_or)$/.test(name ?? "");
  return !/^(?:random|sequence|unnest|series|record|populate)$/.test(role);
}
