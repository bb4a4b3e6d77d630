import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { table } from "../src/table.ts";
import { hanging } from "../src/wrap.ts";
import { pgfixed } from "./run.ts";

const db = await testDatabase();
await db.query('create table t ("price\u001b[2J" float8)');

/** The test server's URL, for a role that it does not have. */
function withPassword(password) {
  const { host, pathname } = new URL(db.url);
  return `postgres://nobody:${password}@${host}${pathname}`;
}

test("--help lists the commands and the exit codes", async () => {
  const { status, stdout } = await pgfixed(["--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/audit.*check.*codegen.*Exit codes/s);
});

test.each([
  [[], /Usage: pgfixed/],
  [["adit"], /Did you mean audit/],
  [["audit"], /Pass --url .* or set DATABASE_URL/],
  [["--url", "postgres:///unused", "audit"], /--url goes after the command's name/],
  [["audit", "--url", ""], /--url is empty/],
  [["audit", "--sample", "1.5"], /whole number/],
  [["check"], /Give either/],
  [["check", "absent.sql"], /no such file/],
])("%j is a wrong call", async (args, message) => {
  expect(await pgfixed(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("an error is JSON too", async () => {
  expect(await pgfixed(["audit", "--json", "--table", "absent", "--url", db.url])).toMatchObject({
    status: 2,
    stderr: "",
    json: {
      ok: false,
      error: { code: "INVALID_ARGUMENT", message: expect.stringContaining("absent") },
    },
  });
});

test.each([
  ["a refused login", ["--url", withPassword("hunter2")], /Could not connect/],
  ["a URL with a bare slash in it", ["--url", withPassword("x/hunter2")], /Percent-encode/],
  ["settings that are no URL", ["--url", "user=a password=hunter2"], /must have the form/],
  ["a URL with no --url", [withPassword("hunter2")], /goes after --url/],
  ["a mistyped option", [`--ulr=${withPassword("hunter2")}`], /goes after --url/],
  ["mistyped settings", ["--ulr=password=hunter2"], /unknown option/],
])("%s does not show the password", async (_, args, message) => {
  const { status, stdout, stderr } = await pgfixed(["audit", ...args]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stdout + stderr).not.toContain("hunter2");
});

test("colour is for those who want it, and a name cannot drive the terminal", async () => {
  const output = async (env) =>
    (await pgfixed(["audit"], { env: { DATABASE_URL: db.url, ...env } })).stdout;
  expect(await output({ FORCE_COLOR: "1" })).toContain("\u001b[31mrisk");
  expect(await output({ FORCE_COLOR: "1", NO_COLOR: "1" })).not.toContain("\u001b");
  expect(await output()).not.toContain("\u001b");
});

test("a table lines up wide characters, and numbers to the right", () => {
  const rows = [
    ["価格", "5"],
    ["total", "1,200"],
  ];
  expect(
    table(["a", "n"], rows, { right: ["n"] })
      .split("\n")
      .slice(1),
  ).toEqual(["価格       5", "total  1,200"]);
});

test("a long sentence wraps under its start, and keeps a value with its row", () => {
  expect(hanging("note  ", 'has 1.005 (id=7), in "Line  item".net now', 20).split("\n")).toEqual([
    "note  has",
    "      1.005 (id=7),",
    "      in",
    '      "Line  item".net',
    "      now",
  ]);
});
