import { Fixed, fixed } from "@pgfixed/core";
import { abridge, fail } from "@pgfixed/core/internal";

/** The two float types of Postgres. */
export type FloatType = "real" | "double precision";

/** Whether text is spelled as only a float is. It has lost whatever digits it was going to. */
export function isFloatText(text: string, type: FloatType): boolean {
  const [, digits] = /^[-+]?(\d(?:\.\d+)?)e[-+]?\d+$/i.exec(text) ?? [];
  if (digits) return digits.length <= (type === "real" ? 10 : 18);
  return /^(NaN|-?Infinity|-0)$/.test(text);
}

/** The text of `value`, if a float column would give the same digits back. */
export function fitFloat(value: Fixed, type: FloatType): string {
  const nearest = type === "real" ? Math.fround : Number;
  const float = nearest(Number(`${value}`));
  if (!Number.isFinite(float)) fail("PRECISION_EXCEEDED", `It is too large for a ${type} column.`);
  let count = 1;
  while (nearest(Number(float.toPrecision(count))) !== float) count++;
  const printed = fixed(float.toPrecision(count));
  // Midway between two shortest texts, Postgres may print the other one.
  const tie = (): boolean =>
    value.scale === printed.scale && value.add(printed).eq(Fixed.fromNumberExact(float).mul(2));
  if (printed.eq(value) || tie()) return `${value}`;
  fail(
    "PRECISION_EXCEEDED",
    `A ${type} column would turn it into ${abridge(`${printed}`)}. Make the column numeric.`,
  );
}
