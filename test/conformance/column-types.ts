// The types of schema.sql's columns, for a driver that has no declarations of its own.
import { type Numeric, numeric } from "@pgfixed/core";
import type { Column } from "./driver.ts";

export const money = numeric(19, 2);
const TYPES: Partial<Record<Column, Numeric>> = {
  rate: numeric(10, 4),
  whole: numeric(36, 0),
  wide: numeric(96, 18),
  bare: numeric(),
  hundreds: numeric(5, -2),
};

export const typeOf = (column: Column): Numeric => TYPES[column] ?? money;
