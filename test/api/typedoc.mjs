// The settings of `npm run api`. They sit here since typedoc needs this folder's TypeScript.
import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");
const entries = fs.globSync(path.join(root, "packages/*/dist/index.d.ts"));

export default {
  name: "pgfixed",
  entryPoints: entries,
  basePath: path.join(root, "packages"),
  tsconfig: path.join(import.meta.dirname, "tsconfig.json"),
  plugin: [
    // Names each module as it is imported, rather than `core/dist`.
    (application) =>
      application.converter.on("resolveBegin", ({ project }) => {
        for (const module of project.children)
          module.name = `@pgfixed/${module.name.split("/")[0]}`;
      }),
  ],
  out: path.join(root, "api"),
  readme: "none",
  disableSources: true,
  excludeProtected: true,
  excludeExternals: true,
  // Types that only serve an exported one are shown by name.
  validation: { notExported: false, invalidLink: true },
};
