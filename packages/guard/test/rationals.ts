// Exact fractions of bigints: the oracle of the engine's property test. It shares no code with core.
const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

export function ratio(n, d = 1n) {
  const divisor = gcd(n, d) * (d < 0n ? -1n : 1n);
  return { n: n / divisor, d: d / divisor };
}

export function parse(text) {
  const [whole, fraction = ""] = `${text}`.split(".");
  return ratio(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

export const add = (a, b) => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const neg = (a) => ratio(-a.n, a.d);
export const mul = (a, b) => ratio(a.n * b.n, a.d * b.d);
export const div = (a, b) => ratio(a.n * b.d, a.d * b.n);
export const abs = (a) => (a.n < 0n ? neg(a) : a);
export const sign = (a) => ratio(a.n === 0n ? 0n : a.n < 0n ? -1n : 1n);
export const less = (a, b) => a.n * b.d < b.n * a.d;
export const equal = (a, b) => a.n === b.n && a.d === b.d;
export const trunc = (a) => ratio(a.n / a.d);
export const floor = (a) => ratio(a.n / a.d - (a.n < 0n && a.d !== 1n ? 1n : 0n));
export const ceil = (a) => neg(floor(neg(a)));
export const round = (a) => trunc(add(a, mul(sign(a), ratio(1n, 2n))));
export const mod = (a, b) => add(a, neg(mul(b, trunc(div(a, b)))));

/** A rounding to whole numbers, applied at `scale`. */
export const at = (rounding, scale) => (a) => {
  const unit = ratio(10n ** BigInt(scale));
  return div(rounding(mul(a, unit)), unit);
};

export const fits = (a, precision, scale) =>
  equal(at(trunc, scale)(a), a) && less(abs(a), ratio(10n ** BigInt(precision - scale)));
