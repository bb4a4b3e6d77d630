import type { GeneratorConfig } from "@prisma/generator-helper";

const CHOICES = {
  /** `"marked"` leaves every field to Prisma that has no `/// @pgfixed` note, nor has its model. */
  fields: ["all", "marked"],
  /** `"trimmed"` reads a `Decimal` with no `@db.Decimal` as 19.99, not as 19.99 and 28 zeros. */
  plainDecimal: ["padded", "trimmed"],
} as const;

/** The options of the `generator` block. */
export type Settings = { readonly [K in keyof typeof CHOICES]: (typeof CHOICES)[K][number] };

/** Reads them. The first choice of each is its default. */
export function readSettings({ config }: GeneratorConfig, warnings: string[]): Settings {
  for (const name of Object.keys(config).filter((each) => !Object.hasOwn(CHOICES, each))) {
    const known = Object.keys(CHOICES).join(" and ");
    warnings.push(`The generator has no option ${name}. Its options are ${known}.`);
  }
  const chosen = Object.entries(CHOICES).map(([name, choices]) => {
    const value = config[name] ?? choices[0];
    if (choices.some((choice) => choice === value)) return [name, value];
    throw new Error(
      `The option ${name} of pgfixed is "${choices.join('" or "')}", not ${JSON.stringify(value)}.`,
    );
  });
  return Object.fromEntries(chosen);
}
