import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { afterAll } from "vitest";

/**
 * Makes folders of files for one test file, and removes them afterwards. They lie under `base`,
 * so that their imports find its packages.
 */
export function projects(base = import.meta.dirname) {
  mkdirSync(path.join(base, "generated"), { recursive: true });
  const root = mkdtempSync(path.join(base, "generated", "project-"));
  afterAll(() => rmSync(root, { recursive: true }));
  return (files: Record<string, string | Uint8Array> = {}): string => {
    const folder = mkdtempSync(path.join(root, "p"));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), content);
    }
    return folder;
  };
}

/** A pool of one session, closed after the file's tests. */
export function poolOn(url: string, config: pg.PoolConfig = {}): pg.Pool {
  const pool = new pg.Pool({ connectionString: url, max: 1, ...config });
  afterAll(() => pool.end());
  return pool;
}
