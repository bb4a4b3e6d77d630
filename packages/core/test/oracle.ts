// Plain bigint arithmetic, written apart from the code under test: from the floor of the quotient
// rather than from its truncation.
import * as fc from "fast-check";

export const MODES = [
  ...["ceil", "floor", "expand", "trunc"],
  ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
];

export const ten = (n) => 10n ** BigInt(n);

/** n ÷ d in `mode`, or `undefined` if it is inexact and there is no mode. */
export function roundedQuotient(n, d, mode) {
  if (d < 0n) return roundedQuotient(-n, -d, mode);
  const above = ((n % d) + d) % d;
  const low = (n - above) / d;
  const high = low + 1n;
  if (above === 0n) return low;
  const choices = {
    floor: low,
    ceil: high,
    trunc: n < 0n ? high : low,
    expand: n < 0n ? low : high,
    even: low % 2n === 0n ? low : high,
    odd: low % 2n === 0n ? high : low,
  };
  if (!mode?.startsWith("half")) return choices[mode];
  if (2n * above === d) return choices[mode.slice(4).toLowerCase()];
  return 2n * above < d ? low : high;
}

export function plainText(units, scale) {
  const size = units < 0n ? -units : units;
  const fraction = scale ? `.${`${size % ten(scale)}`.padStart(scale, "0")}` : "";
  return `${units < 0n ? "-" : ""}${size / ten(scale)}${fraction}`;
}

const near = (centre) => fc.bigInt(centre - 12n, centre + 12n);
const signed = (size) => fc.tuple(size, fc.boolean()).map(([n, minus]) => (minus ? -n : n));

/** Integers of every size, crowded at the edges of each fast path. */
export const units = signed(
  fc.oneof(
    near(0n),
    near(2n ** 53n),
    fc.integer({ min: 24, max: 130 }).chain((bits) => near(2n ** BigInt(bits))),
    fc.nat(32).chain((digits) => near(ten(digits))),
    // Factors whose product, or whose shift to another scale, lands beside 2^53.
    fc.constantFrom(3n, 7n, 10n, 100n, 10n ** 4n, 94906265n).chain((k) => near(2n ** 53n / k)),
    fc.nat(20).chain((digits) => near(0n).map((n) => n * 5n * ten(digits))),
    fc.integer({ min: 1, max: 40 }).chain((digits) => fc.noBias(fc.bigInt(0n, ten(digits)))),
  ),
);

export const scale = fc.oneof(fc.nat(4), fc.nat(20), fc.integer({ min: 13, max: 90 }));
export const mode = fc.constantFrom(undefined, ...MODES);
