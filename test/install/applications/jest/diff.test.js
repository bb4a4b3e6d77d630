const { fixed } = require("@pgfixed/core");

test("fails on purpose", () => {
  const row = { amount: fixed("12345678901234567.89") };
  expect(row).toEqual({ amount: fixed("12345678901234567.88") });
});
