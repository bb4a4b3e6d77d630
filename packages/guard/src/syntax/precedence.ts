/** How tightly each kind of operator binds in Postgres's grammar, from loose to tight. */
export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  is: 4,
  comparison: 5,
  /** `between`, `in` and `like`. */
  pattern: 6,
  /** Any other operator, such as `||` or `->>`. */
  other: 7,
  sum: 8,
  product: 9,
  power: 10,
  zone: 11,
  collate: 12,
  sign: 13,
  cast: 14,
} as const;
