function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** Keywords that are the name of nothing, unless quoted or after a dot. */
export const RESERVED: ReadonlySet<string> = words(`all analyse analyze and any array as asc
  asymmetric both case cast check collate column constraint create current_catalog current_date
  current_role current_time current_timestamp current_user default deferrable desc distinct do else
  end except false fetch for foreign from grant group having in initially intersect into lateral
  leading limit localtime localtimestamp not null offset on only or order placing primary references
  returning select session_user some symmetric system_user table then to trailing true union unique
  user using variadic when where window with`);

/** Keywords that may name a function, as `left` does, but no table or column. */
export const FUNCTION_ONLY: ReadonlySet<string> = words(`authorization binary collation
  concurrently cross current_schema freeze full ilike inner is isnull join left like natural notnull
  outer overlaps right similar tablesample verbose`);

/** Keywords that name a result's column only after `as`. */
export const NEEDS_AS: ReadonlySet<string> = words(`array as char character create day except fetch
  filter for from grant group having hour intersect into isnull limit minute month notnull offset on
  order over overlaps precision returning second to union varying where window with within without
  year`);

/** Functions that are called with no parentheses. */
export const BARE_FUNCTIONS: ReadonlySet<string> = words(`current_catalog current_date current_role
  current_schema current_time current_timestamp current_user localtime localtimestamp session_user
  system_user user`);

/** Functions with keywords among their arguments, as in `substring(memo from 2)`. */
export const KEYWORD_FUNCTIONS: ReadonlySet<string> = words(`json json_array json_arrayagg
  json_exists json_object json_objectagg json_query json_serialize json_value normalize overlay
  substring xmlelement xmlexists xmlforest xmlparse xmlpi xmlroot xmlserialize`);
