import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { launchPostgres } from "@pgfixed/test-postgres";
import { createApp } from "./app.ts";
import { connect } from "./database.ts";
import { createSchema, seed } from "./schema.ts";
import { walkThrough } from "./walkthrough.ts";

// A scratch database, gone after Ctrl-C. In your own service, connect to your own URL.
const postgres = await launchPostgres();
const db = connect(postgres.url);

try {
  await createSchema(db);
  await seed(db);
  const port = Number(process.env.PORT || 3000);
  const server = serve({ fetch: createApp(db).fetch, hostname: "127.0.0.1", port });
  await once(server, "listening");

  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await walkThrough(origin);
  console.log(`\nListening on ${origin}. Ctrl-C stops it.`);
} catch (error) {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const badPort = ["EADDRINUSE", "EACCES", "ERR_SOCKET_BAD_PORT"].includes(code);
  console.error(badPort ? `${message}\nChoose another port: PORT=3001 npm run quotes` : error);
  await db.destroy();
  await postgres.stop();
  process.exit(1);
}
