import { FixedError, fail } from "../error.ts";
import type { Fixed } from "../fixed.ts";
import type { RoundingMode } from "../rounding.ts";

/**
 * The options of `Intl.NumberFormat`. None of them rounds unless `roundingMode` is named.
 *
 * ```ts
 * const whole: FormatOptions = { maximumFractionDigits: 0, roundingMode: "halfEven" };
 * fixed("1234.50").format("en", whole); // 1,234
 * ```
 */
export interface FormatOptions extends Omit<Intl.NumberFormatOptions, "roundingMode"> {
  roundingMode?: RoundingMode | undefined;
}

// Intl reads decimal text exactly only within a float's range, and Node 20 prints 20 decimals.
const INTL_DIGITS = 300;
const INTL_DECIMALS = 20;

type Formatter = (overrides: object) => Intl.NumberFormat;

/** Prints `value` as `locale` writes numbers. */
export function format(
  value: Fixed,
  locale: string | string[] | undefined,
  options: FormatOptions = {},
): string {
  const intl: Formatter = (overrides) => {
    try {
      return new Intl.NumberFormat(locale, { ...options, ...overrides } as object);
    } catch (cause) {
      throw new FixedError("INVALID_ARGUMENT", `${cause}`, { cause });
    }
  };
  const { notation = "standard", roundingIncrement = 1, roundingMode } = options;
  const percent = options.style === "percent";
  const digits = percent ? value.mul(100, Math.max(value.scale - 2, 0)) : value;
  const {
    minimumFractionDigits: least,
    maximumFractionDigits: most = Math.max(digits.scale, least ?? 0),
  } = options;
  if (
    notation !== "standard" ||
    roundingIncrement !== 1 ||
    options.minimumSignificantDigits ||
    options.maximumSignificantDigits ||
    (percent && `${digits.trunc()}`.length > INTL_DIGITS)
  ) {
    return shortened(`${value}`, intl, roundingMode);
  }

  const [whole = "", decimals = ""] = `${digits.rescale(most, roundingMode)}`.split(".");
  const needed = decimals.replace(/(?<!0)0+$/, "");
  const fraction = needed.padEnd(least ?? Math.min(most, digits.scale), "0");
  const count = Math.min(fraction.length, INTL_DECIMALS);
  const layout = intl({
    minimumFractionDigits: count,
    maximumFractionDigits: count,
    roundingMode: "trunc",
    roundingPriority: "auto",
    ...(needed && { trailingZeroDisplay: "auto" }),
  });
  const huge = whole.length > INTL_DIGITS;
  const exponent = percent ? "e-2" : "";
  if (!huge && count === fraction.length) {
    return layout.format(`${whole}.${fraction}${exponent}` as `${number}`);
  }
  // Past its limits, Intl lays out a stand-in with the same whole part, and the decimals go in.
  const script = new Intl.NumberFormat(locale, { numberingSystem: options.numberingSystem });
  const glyphs = Array.from({ length: 10 }, (_, digit) => script.format(digit));
  return layout
    .formatToParts(huge ? BigInt(whole) : (`${whole}.${needed && 1}${exponent}` as `${number}`))
    .map(({ type, value }) =>
      type === "fraction" ? fraction.replace(/./g, (d) => glyphs[+d] as string) : value,
    )
    .join("");
}

// Here Intl chooses which digits to keep. It dropped none if rounding down and up print alike.
function shortened(text: string, intl: Formatter, mode: RoundingMode | undefined): string {
  const print = (roundingMode: string): string =>
    intl({ roundingMode }).format(text as `${number}`);
  if (text.length > INTL_DIGITS) fail("LIMIT_EXCEEDED", "This format takes at most 300 digits.");
  const printed = print(mode ?? "floor");
  return mode || printed === print("ceil")
    ? printed
    : fail("SCALE_EXCEEDED", `${text} is not exact in this format. Name a roundingMode.`);
}
