/** Seeded non-zero amounts as text, a quarter of them negative, with 1 to `whole` whole digits. */
export function amounts(count, { whole, scale }, seed = 1005) {
  let state = seed;
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
  const digits = (length) => Array.from({ length }, () => below(10)).join("");
  const texts = Array.from({ length: count }, () => {
    const sign = below(4) === 0 ? "-" : "";
    return `${sign}${1 + below(9)}${digits(below(whole))}.${digits(scale)}`;
  });
  // Text from a socket is flat; text joined with + is a tree until something flattens it.
  return JSON.parse(JSON.stringify(texts));
}

export const WORKLOADS = { money: { whole: 7, scale: 2 }, wide: { whole: 12, scale: 18 } };
