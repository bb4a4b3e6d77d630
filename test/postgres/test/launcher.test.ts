import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { startEmbedded } from "../src/embedded.ts";
import { freePort, runOnce } from "../src/server.ts";
import { testDatabase } from "../src/vitest.ts";

const PROGRAM = `
  import { launchPostgres } from "${new URL("../src/index.ts", import.meta.url)}";
  const postgres = await launchPostgres();
  console.log(postgres.url);
  process.stdin.on("end", postgres.stop).resume();`;

const server = await startEmbedded();
afterAll(server.stop);
const db = await testDatabase(server.url);

function launch(env = {}) {
  const child = spawn(process.execPath, ["--input-type=module", "-e", PROGRAM], {
    env: { ...process.env, DATABASE_URL: "", PGFIXED_POSTGRES: "", ...env },
  });
  const errors = child.stderr.toArray().then((chunks) => chunks.join(""));
  const url = once(child.stdout, "data").then(([line]) => `${line}`.trim());
  return { child, url, errors, exited: once(child, "exit") };
}

const end = (child, how) => (how === "exit" ? child.stdin.end() : child.kill(how));

test.each(["exit", "SIGINT", "SIGKILL"])("the embedded server is gone after %s", async (how) => {
  const temp = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-launcher-"));
  fs.chmodSync(temp, 0o755);
  const { child, url, exited } = launch({ TMPDIR: temp });
  await runOnce(await url, "select");
  expect(fs.readdirSync(temp)).toHaveLength(1);
  end(child, how);
  await exited;
  await expect.poll(() => fs.readdirSync(temp), { timeout: 30_000 }).toEqual([]);
  await expect(runOnce(await url, "select")).rejects.toMatchObject({ code: "ECONNREFUSED" });
  fs.rmdirSync(temp);
});

test.each([
  ["createdb", "exit"],
  ["createdb", "SIGINT"],
  ["nocreatedb", "exit"],
])("with DATABASE_URL, a %s role leaves nothing behind after %s", async (right, how) => {
  const given = new URL(db.url);
  given.username = `${right}_${how}`.toLowerCase();
  await db.query(`create role ${given.username} login ${right} password '${given.password}';
    grant create on database ${given.pathname.slice(1)} to ${given.username}`);
  const everything = () =>
    db.query(`select datname from pg_database union all select nspname from pg_namespace
      union all select relname from pg_class where relname = 'mine' order by 1`);
  const before = await everything();

  const { child, url, exited } = launch({ DATABASE_URL: given.href });
  await runOnce(await url, "create table mine (id int)");
  expect(await db.query("select to_regclass('public.mine') t")).toEqual([{ t: null }]);
  expect(await everything()).not.toEqual(before);
  end(child, how);
  await exited;
  expect(await everything()).toEqual(before);
});

test("a server that is not there is named, and its password is not", async () => {
  const port = await freePort();
  const errors = await launch({ DATABASE_URL: `postgres://u:secret@127.0.0.1:${port}/d` }).errors;
  expect(errors).toContain(`Cannot make a scratch database on 127.0.0.1:${port}`);
  expect(errors).not.toContain("secret");
});

test("an unknown route is refused", async () => {
  expect(await launch({ PGFIXED_POSTGRES: "podman" }).errors).toContain('not "podman"');
});

test("a version that is not installed is refused, with the setting that supplies it", async () => {
  const { errors } = launch({ PGFIXED_POSTGRES_VERSION: "14", PGFIXED_POSTGRES_BUILDS: "" });
  expect(await errors).toContain("Postgres 14 is not installed. Set PGFIXED_POSTGRES_BUILDS");
});
