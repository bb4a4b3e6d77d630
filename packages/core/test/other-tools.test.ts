// What other tools do to a value. The tests of the installed packages run the tools themselves.
import { fixed, numeric } from "@pgfixed/core";
import { expect, test, vi } from "vitest";

const price = fixed("12.50");

test("valueOf gives the value itself, and operators still throw", () => {
  expect(price.valueOf()).toBe(price);
  expect([`${price}`, String(price), [price].join()]).toEqual(["12.50", "12.50", "12.50"]);
  for (const misuse of [() => price < fixed(1), () => price + price, () => Math.max(price, 1)]) {
    expect(misuse).toThrow(/Operators do not work.*withoutFixed\(pool\)/);
  }
});

test("an error on a cloned value names the cause and the way out", () => {
  const clone = structuredClone(price);
  for (const use of [() => fixed(clone), () => price.add(clone), () => numeric(9, 2).from(clone)]) {
    expect(use).toThrow(/a cloned Fixed.*toPlain/);
  }
});

test("a type offers its JSON Schema, for the drafts that it knows", () => {
  const { input, output } = numeric(19, 2)["~standard"].jsonSchema;
  const schema = { type: "string", pattern: "^-?[0-9]{1,17}(\\.[0-9]{1,2})?$" };
  expect(input({ target: "openapi-3.0" })).toEqual(schema);
  expect(output({ target: "draft-2020-12" })).toEqual(schema);
  expect(() => input({ target: "draft-99" })).toThrow("draft-2020-12");
});

test("under Jest a large value is the same, but a copy with no class holds no bigint", async () => {
  vi.stubGlobal(Symbol.for("jest-native-promise"), Promise);
  vi.resetModules();
  const core = await import("@pgfixed/core");
  vi.unstubAllGlobals();
  const large = core.fixed("12345678901234567.89");
  expect({ ...large }).toEqual({ _units: 1234567890123456789n, scale: 2 });
  expect(large.add("0.01")).toStrictEqual(core.fixed("12345678901234567.90"));
  expect(large).not.toEqual(core.fixed("12345678901234567.90"));
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(large));
  expect(JSON.stringify(copy)).toBe('{"_units":"1234567890123456789","scale":2}');
});
