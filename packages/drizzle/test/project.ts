// A user's project outside the checkout, with the built packages and the real drizzle-kit.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { isDrizzle1 } from "./ledger.ts";

const root = path.resolve(import.meta.dirname, "../../..");
const real = (name) => fs.realpathSync(path.join(root, name));

export async function createProject() {
  await promisify(execFile)(real("node_modules/.bin/tsc"), ["-b", "packages/drizzle"], {
    cwd: root,
  });
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-drizzle-"));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const installed = (name) => path.join(folder, "node_modules", name);

  // What imports Drizzle is copied, since a link would find the version beside its target.
  for (const name of ["core", "sql", "guard", "drizzle"]) {
    for (const part of ["package.json", "dist"]) {
      const target = installed(`@pgfixed/${name}/${part}`);
      fs.cpSync(real(`packages/${name}/${part}`), target, { recursive: true });
    }
  }
  const suffix = isDrizzle1 ? "-1" : "";
  const kit = real(`packages/drizzle/node_modules/drizzle-kit${suffix}`);
  if (isDrizzle1) fs.cpSync(kit, installed("drizzle-kit"), { recursive: true });
  else fs.symlinkSync(kit, installed("drizzle-kit"));
  fs.symlinkSync(real(`test/node_modules/drizzle-orm${suffix}`), installed("drizzle-orm"));
  fs.symlinkSync(real("test/node_modules/pg"), installed("pg"));
  fs.symlinkSync(real("packages/guard/node_modules/libpg-query"), installed("libpg-query"));

  const node = async (...args) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: folder });
    return stdout + stderr;
  };
  return {
    folder,
    node,
    write: (name, text) => fs.writeFileSync(path.join(folder, name), text),
    kit: (...args) => node(installed(`drizzle-kit/bin.${isDrizzle1 ? "js" : "cjs"}`), ...args),
  };
}
