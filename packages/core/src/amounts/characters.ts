const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
const HAN_DIGITS = "〇一二三四五六七八九";
const DIGITS = /[\p{Nd}〇一二三四五六七八九]/gu;

const VARIANTS: readonly (readonly [RegExp, string])[] = [
  [/\p{Zs}|\t/gu, " "],
  [/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-"],
  [/[\u2018\u2019\u02bc]/g, "'"],
  [/[\u060c\u2e41\uff0c]/g, ","],
  [/\uff0e/g, "."],
  [/\uff0b/g, "+"],
  [/\uff08/g, "("],
  [/\uff09/g, ")"],
];

/**
 * Text with one spelling for each digit, sign and mark, and no direction marks. NFKC would not do:
 * it turns 10² into 102. Digits of two scripts stay as they are, since ٠ (zero) passes for a point.
 */
export function normalize(text: string): string {
  if (/^[ -~£€]*$/.test(text)) return text;
  let plain = text.replace(INVISIBLE, "");
  for (const [variant, usual] of VARIANTS) plain = plain.replace(variant, usual);
  const zeros = new Set<number>();
  const latin = plain.replace(DIGITS, (digit) => {
    const han = HAN_DIGITS.indexOf(digit);
    const code = digit.codePointAt(0) as number;
    const value = han < 0 ? digitValue(code) : han;
    zeros.add(han < 0 ? code - value : 0);
    return `${value}`;
  });
  return zeros.size > 1 ? plain : latin;
}

// Unicode keeps each script's digits in a row from zero, though some rows adjoin.
function digitValue(code: number): number {
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}
