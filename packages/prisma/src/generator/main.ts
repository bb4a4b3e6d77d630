// The `pgfixed-prisma` command, which `prisma generate` starts and talks to.
import fs from "node:fs";
import path from "node:path";
import helper from "@prisma/generator-helper";
import { describeSchema } from "./describe-schema.ts";
import { locateImports } from "./imports.ts";
import { HEADER, printModule } from "./print-module.ts";

helper.generatorHandler({
  onManifest: () => ({ prettyName: "pgfixed extension", defaultOutput: "./generated/fixed" }),

  async onGenerate(options) {
    const { generator, otherGenerators, datasources } = options;
    const provider = datasources[0]?.activeProvider;
    if (provider !== "postgresql") {
      throw new Error(`pgfixed needs a postgresql datasource, not ${provider}.`);
    }
    const output = generator.output?.value as string;
    const imports = locateImports(output, otherGenerators);
    const { schema, warnings } = describeSchema(options);
    // Standard error is the channel to Prisma.
    for (const warning of warnings) console.log(`pgfixed: ${warning}`);

    const file = path.join(output, `index.${imports.fileExtension}`);
    if (fs.existsSync(file) && !fs.readFileSync(file, "utf8").startsWith(HEADER)) {
      throw new Error(`pgfixed did not write ${file}. Give the generator an output of its own.`);
    }
    fs.mkdirSync(output, { recursive: true });
    fs.writeFileSync(file, printModule(schema, imports));
  },
});
