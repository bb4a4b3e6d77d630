import fs from "node:fs";
import { currencyCheck } from "@pgfixed/money";

/** The tables, with constraints that keep half a yen or an unknown code out, whoever writes. */
export const SCHEMA = `
  ${fs.readFileSync(new URL("../schema.sql", import.meta.url), "utf8")}
  alter table account add check (${currencyCheck("balance", "currency")});
  alter table entry add constraint entry_fits_currency check (${currencyCheck("amount", "currency")});`;
