import { createHash } from "node:crypto";
import { readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { fail } from "@pgfixed/core/internal";
import { decodeText, reading } from "../text-file.ts";

/** A file of SQL, and the names under which a migration tool would have recorded it. */
export interface MigrationFile {
  readonly path: string;
  readonly text: string;
  /** The file's name without `.sql`, or its folder's for a `migration.sql`. */
  readonly name: string;
  readonly sha256: string;
  /** Its timestamp in drizzle-kit's journal. */
  readonly journalTime: number | undefined;
}

const UNDOES = /(^|[._-])down\.sql$/i;
const byNumber = new Intl.Collator("en", { numeric: true }).compare;

/** Reads files in the order given, and the `.sql` files under a folder in the order they run. */
export async function readMigrationFiles(paths: readonly string[]): Promise<MigrationFile[]> {
  const files = new Map<string, MigrationFile>();
  for (const given of paths) {
    const isFolder = (await reading(given, stat)).isDirectory();
    const found = isFolder ? await sqlFilesUnder(given) : [given];
    if (found.length === 0) fail("INVALID_ARGUMENT", `There is no .sql file under ${given}.`);
    for (const file of found) files.set(path.resolve(file), await readMigration(file));
  }
  return [...files.values()];
}

async function sqlFilesUnder(folder: string): Promise<string[]> {
  const journal = [...(await readJournal(folder)).keys()].map((tag) => `${tag}.sql`);
  const place = (name: string): number => (journal.indexOf(name) + 1 || journal.length + 1) - 1;
  const names = (await readdir(folder))
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => place(a) - place(b) || byNumber(a, b));
  const files: string[] = [];
  for (const name of names) {
    const entry = path.join(folder, name);
    if ((await reading(entry, stat)).isDirectory()) files.push(...(await sqlFilesUnder(entry)));
    else if (/\.sql$/i.test(name) && !UNDOES.test(name)) files.push(entry);
  }
  return files;
}

async function readMigration(file: string): Promise<MigrationFile> {
  const bytes = await reading(file, (name) => readFile(name));
  const folder = path.dirname(path.resolve(file));
  const base = path.basename(file).replace(/\.sql$/i, "");
  return {
    path: file,
    text: decodeText(bytes, file),
    name: base === "migration" ? path.basename(folder) : base,
    sha256: createHash("sha256").update(bytes).digest("hex"),
    journalTime: (await readJournal(folder)).get(base),
  };
}

/** drizzle-kit 0.x keeps the order and the time of its files in `meta/_journal.json`. */
async function readJournal(folder: string): Promise<Map<string, number>> {
  const file = path.join(folder, "meta", "_journal.json");
  const bytes = await readFile(file).catch(() => undefined);
  if (!bytes) return new Map();
  try {
    const { entries } = JSON.parse(decodeText(bytes, file)) as {
      entries: { tag: string; when: number }[];
    };
    return new Map(entries.map(({ tag, when }) => [tag, when]));
  } catch {
    fail("INVALID_ARGUMENT", `${file} is not a journal as drizzle-kit writes it. Repair it first.`);
  }
}
