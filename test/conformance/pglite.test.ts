// The suite on PGlite, for each driver that has `onPglite`. PGlite is one connection inside this
// process, so the witness of what is stored shares it with the driver.
import { PGlite } from "@electric-sql/pglite";
import { afterAll } from "vitest";
import { drivers } from "./drivers.ts";
import { schemaSql } from "./fixture.ts";
import { conformance } from "./suite.ts";

const client = await PGlite.create();
afterAll(() => client.close());

const query = async (text, values?) =>
  (values ? await client.query(text, values) : (await client.exec(text)).at(-1)).rows;
const [{ server_version_num }] = await query("show server_version_num");
const version = Math.floor(server_version_num / 10000);
await query(schemaSql(version));

conformance(
  { url: "", schema: "public", version, query },
  {
    drivers: drivers
      .filter((driver) => driver.onPglite)
      .map((driver) => ({ ...driver, open: () => driver.onPglite(client) })),
  },
);
