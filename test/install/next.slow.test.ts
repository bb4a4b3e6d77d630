// Builds examples/next-invoice for production, and drives it in Chromium.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { freePort } from "@pgfixed/test-postgres";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { root } from "../../scripts/workspace.mjs";
import { application, SLOW } from "./application.ts";

const from = path.join(root, "examples/next-invoice");
const manifest = JSON.parse(fs.readFileSync(path.join(from, "package.json"), "utf8"));
const dependencies = Object.entries({
  ...manifest.dependencies,
  ...manifest.devDependencies,
  "playwright-core": "1.66.1",
}).map((pair) => pair.join("@"));

const which = ["-c", 'command -v "$0"', process.env.PGFIXED_CHROMIUM ?? "chromium"];
const executablePath = `${spawnSync("sh", which).stdout}`.trim();

const db = await testDatabase();
await db.query(fs.readFileSync(path.join(from, "schema.sql"), "utf8"));
const stored = async () =>
  (await db.query("select amount from invoice_line order by id")).map((row) => row.amount);

describe.skipIf(!executablePath).each(["turbopack", "webpack"])("built by %s", (bundler) => {
  const running = {};

  beforeAll(async () => {
    const alone = ["core", "sql", "guard", "drizzle"];
    const app = await application("next", { db, from, dependencies, alone });
    await app.run("next", "build", `--${bundler}`);
    const port = await freePort();
    running.url = `http://127.0.0.1:${port}`;
    running.server = spawn(
      process.execPath,
      ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", `${port}`],
      { cwd: app.folder, env: app.env, stdio: ["ignore", "ignore", "inherit"] },
    );
    // The page is asked first, so the database on `globalThis` is that of the pages' copy.
    await vi.waitFor(() => fetch(running.url), { timeout: 60_000, interval: 250 });
    const { chromium } = createRequire(path.join(app.folder, "index.js"))("playwright-core");
    running.browser = await chromium.launch({ executablePath });
  }, SLOW);

  afterAll(async () => {
    await running.browser?.close();
    running.server?.kill("SIGKILL");
  });

  beforeEach(() => db.query("truncate invoice_line"));

  test("19.99 arrives, and 1.005 shows the error beside the field", async () => {
    const page = await running.browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(running.url, { waitUntil: "networkidle" });
    async function add(amount, expected) {
      await page.getByLabel("Description").fill("Consulting");
      await page.getByLabel("Amount").fill(amount);
      await page.getByRole("button", { name: "Add line" }).click();
      await expected.waitFor();
    }
    const total = (text) => page.locator("tfoot").getByText(text, { exact: true });
    const problem = (text) => page.locator("#amount + [role=alert]").getByText(text);

    await add("19.99", total("$19.99"));
    await add("1.005", problem("Use at most two decimals."));
    expect(await page.getByLabel("Amount").inputValue()).toBe("1.005");
    await add("100,000,000,000,000,000", problem("That amount is too large."));
    await add("$12,345,678,901,234,567.89", total("$12,345,678,901,234,587.88"));
    expect(await stored()).toEqual(["19.99", "12345678901234567.89"]);
    expect(errors).toEqual([]);
  });

  test("the route handler's write is exact, or refused", async () => {
    await db.query("insert into invoice_line (description, amount) values ('Tea', 2.01)");
    async function discount(percent) {
      const body = JSON.stringify({ percent });
      const response = await fetch(`${running.url}/api/discount`, { method: "POST", body });
      return [response.status, await response.json()];
    }
    expect(await discount("50")).toMatchObject([422, { code: "SCALE_EXCEEDED" }]);
    expect(await discount(12.5)).toMatchObject([400, { code: "LOSSY_SOURCE" }]);
    expect(await stored()).toEqual(["2.01"]);
    await db.query("update invoice_line set amount = 2.02");
    expect(await discount("50")).toMatchObject([200, [{ amount: "1.01" }]]);
  });
});
