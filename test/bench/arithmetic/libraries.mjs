// Each library's fastest ordinary way to do each operation at scale `s`. Ties round away from zero,
// the one rule that they all have. An operation that a library lacks is left out.
export const LIBRARIES = {
  async pgfixed(s) {
    const { fixed } = await import("@pgfixed/core");
    return {
      parse: (text) => fixed(text),
      add: (a, b) => a.add(b),
      multiply: (a, b) => a.mul(b, s, "halfExpand"),
      divide: (a, b) => a.div(b, s, "halfExpand"),
      compare: (a, b) => a.cmp(b),
      print: (a) => a.toString(),
    };
  },

  async "bigdecimal.js"(s) {
    const { Big, RoundingMode } = await import("bigdecimal.js");
    const { HALF_UP } = RoundingMode;
    return {
      parse: (text) => Big(text),
      add: (a, b) => a.add(b),
      multiply: (a, b) => a.multiply(b).setScale(s, HALF_UP),
      divide: (a, b) => a.divide(b, s, HALF_UP),
      compare: (a, b) => a.compareTo(b),
      print: (a) => a.toPlainString(),
    };
  },

  async "decimal.js"(s) {
    const { Decimal } = await import("decimal.js");
    // Enough digits for a whole product, cut rather than rounded so that it rounds only once.
    const D = Decimal.clone({ precision: s === 2 ? 20 : 60, rounding: Decimal.ROUND_DOWN });
    return {
      parse: (text) => new D(text),
      add: (a, b) => a.plus(b),
      multiply: (a, b) => a.times(b).toDecimalPlaces(s, Decimal.ROUND_HALF_UP),
      divide: (a, b) => a.div(b).toDecimalPlaces(s, Decimal.ROUND_HALF_UP),
      compare: (a, b) => a.cmp(b),
      print: (a) => a.toFixed(s),
    };
  },

  async "big.js"(s) {
    const { default: Big } = await import("big.js");
    Big.DP = s;
    return {
      parse: (text) => new Big(text),
      add: (a, b) => a.plus(b),
      multiply: (a, b) => a.times(b).round(s),
      divide: (a, b) => a.div(b),
      compare: (a, b) => a.cmp(b),
      print: (a) => a.toFixed(s),
    };
  },

  async "bignumber.js"(s) {
    const N = (await import("bignumber.js")).default.clone({ DECIMAL_PLACES: s });
    return {
      parse: (text) => new N(text),
      add: (a, b) => a.plus(b),
      multiply: (a, b) => a.times(b).decimalPlaces(s),
      divide: (a, b) => a.div(b),
      compare: (a, b) => a.comparedTo(b),
      print: (a) => a.toFixed(s),
    };
  },

  async "dinero.js"(s) {
    const d = await import("dinero.js/bigint");
    const scale = BigInt(s);
    const currency = { code: "XXX", base: 10n, exponent: scale };
    return {
      // It has no parser, so its inputs are made outside the timing.
      make: (text) => d.dinero({ amount: BigInt(text.replace(".", "")), currency }),
      add: d.add,
      multiply: (a, b) =>
        d.transformScale(d.multiply(a, d.toSnapshot(b)), scale, d.halfAwayFromZero),
      compare: (a, b) => Number(d.compare(a, b)),
      print: (a) => d.toDecimal(a),
    };
  },

  async "@solana/fixed-points"(s) {
    const p = await import("@solana/fixed-points");
    const padded = { padTrailingZeros: true };
    return {
      parse: p.decimalFixedPoint("signed", s === 2 ? 64 : 256, s),
      add: p.addDecimalFixedPoint,
      multiply: (a, b) => p.multiplyDecimalFixedPoint(a, b, "round"),
      divide: (a, b) => p.divideDecimalFixedPoint(a, b, "round"),
      compare: p.cmpDecimalFixedPoint,
      print: (a) => p.decimalFixedPointToString(a, padded),
    };
  },

  async floats(s) {
    const one = 10 ** s;
    return {
      parse: Number.parseFloat,
      add: (a, b) => a + b,
      multiply: (a, b) => Math.round(a * b * one) / one,
      divide: (a, b) => Math.round((a / b) * one) / one,
      compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
      print: (a) => a.toFixed(s),
    };
  },
};
