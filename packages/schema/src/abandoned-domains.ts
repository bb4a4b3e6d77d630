import type { Column, Domain } from "./catalog.ts";

// Postgres cuts a name at 63 bytes, and never inside a character.
const CUT_FROM = 60;

/** The domains that pgfixed made for a column, and that something else has taken from it. */
export function abandonedDomains(domains: readonly Domain[], column: Column): Domain[] {
  const stem = `${column.table}_${column.name}`;
  return domains.filter(({ schema, name, abandoned, type: { numeric } }) => {
    if (!abandoned || schema !== column.schema) return false;
    const suffix = `_${numeric?.precision}_${numeric?.scale}`.replace("-", "minus");
    const start = name.replace(new RegExp(`${suffix}(_\\d+)?$`), "");
    return start === stem || (Buffer.byteLength(name) >= CUT_FROM && stem.startsWith(start));
  });
}
