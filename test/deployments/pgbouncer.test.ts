import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@pgfixed/test-postgres";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, test } from "vitest";
import { schemaSql } from "../conformance/fixture.ts";
import { conformance } from "../conformance/suite.ts";

// The path of a pgbouncer program. `.ci/run` installs one and sets this.
const program = process.env.PGFIXED_PGBOUNCER;

/** Starts PgBouncer in transaction mode in front of `serverUrl`, and gives its own URL. */
async function startPgBouncer(serverUrl) {
  const server = new URL(serverUrl);
  const url = new URL(serverUrl);
  url.host = `127.0.0.1:${await freePort()}`;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-pgbouncer-"));
  fs.writeFileSync(path.join(folder, "users"), `"${server.username}" "${server.password}"\n`);
  // Round robin puts one client's statements on different server connections.
  fs.writeFileSync(
    path.join(folder, "pgbouncer.ini"),
    `[databases]
* = host=${server.hostname} port=${server.port || 5432}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${url.port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
server_round_robin = 1
`,
  );
  // PgBouncer refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  if (user) fs.chownSync(folder, user.uid, user.gid);
  const child = spawn(program, ["-q", "pgbouncer.ini"], { ...user, cwd: folder, stdio: "inherit" });
  const exited = once(child, "exit");
  afterAll(async () => {
    child.kill("SIGQUIT");
    await exited;
    fs.rmSync(folder, { recursive: true });
  });

  const pool = new pg.Pool({ connectionString: url.href });
  const openThree = () => Promise.all([1, 2, 3].map(() => pool.query("select pg_sleep(0.5)")));
  for (let tries = 0; ; tries++) {
    try {
      await openThree();
      break;
    } catch (error) {
      if (tries === 100) throw error;
      await sleep(100);
    }
  }
  await pool.end();
  return url.href;
}

if (program) {
  const db = await testDatabase();
  await db.query(schemaSql(db.version));
  // Before 1.21, PgBouncer carries no named statement from one server connection to the next.
  conformance(db, { url: await startPgBouncer(db.url), lacks: ["Prepared statement"] });
} else {
  test.skip("the suite passes behind PgBouncer (set PGFIXED_PGBOUNCER to run it)");
}
