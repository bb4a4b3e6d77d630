import { createHash } from "node:crypto";
import { readFile, rename, writeFile } from "node:fs/promises";
import { fail } from "@pgfixed/core/internal";
import { decodeText, reading } from "../text-file.ts";
import type { Finding } from "./finding.ts";

// A baseline is a JSON file of the findings that a team has accepted. It spares them an edit to a
// migration that has run, which Prisma answers by asking for a reset. It is a stored format.

/** An accepted finding. Only `id` is read; the other fields are for whoever reviews the file. */
interface Entry extends Pick<Finding, "file" | "line" | "verdict" | "column" | "reason"> {
  readonly id: string;
}

/** The id of a finding: the same in every checkout, with any database or none. */
export function findingId(migration: string, statement: string, ...subject: unknown[]): string {
  const parts = [migration, statement.trim().replace(/\s+/g, " "), ...subject];
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}

/** The entries of a baseline. A file that is not there has none. */
export async function readBaseline(file: string): Promise<Entry[]> {
  const bytes = await reading(file, (name) =>
    readFile(name).catch((error) => (error.code === "ENOENT" ? undefined : Promise.reject(error))),
  );
  if (!bytes) return [];
  const { pgfixed, accepted } = parse(decodeText(bytes, file));
  if (pgfixed === 1 && Array.isArray(accepted) && accepted.every((entry) => entry?.id)) {
    return accepted;
  }
  fail(
    "INVALID_ARGUMENT",
    `${file} is not a baseline as pgfixed check --accept writes it. Repair it, or name another file.`,
  );
}

/** Adds findings to a baseline, keeping what it has. */
export async function extendBaseline(file: string, findings: readonly Finding[]): Promise<void> {
  const added = findings.map(({ id = "", file, line, verdict, column, reason }): Entry => {
    return { id, file: file.replaceAll("\\", "/"), line, verdict, column, reason };
  });
  const accepted = [...(await readBaseline(file)), ...added];
  const draft = `${file}.${process.pid}.tmp`;
  await writeFile(draft, `${JSON.stringify({ pgfixed: 1, accepted }, undefined, 2)}\n`);
  await rename(draft, file);
}

function parse(text: string): { pgfixed?: unknown; accepted?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
