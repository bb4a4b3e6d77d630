import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { expect, inject, onTestFinished, test, vi } from "vitest";

function start(port) {
  const main = path.join(import.meta.dirname, "../src/main.ts");
  const child = spawn(process.execPath, ["--conditions=pgfixed-source", main], {
    env: { ...process.env, DATABASE_URL: inject("postgresUrl"), PORT: port },
  });
  const program = { output: "", closed: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      program.output += chunk;
    });
  }
  onTestFinished(async () => {
    child.kill("SIGINT");
    await program.closed;
  });
  return program;
}

test("the program walks through a trade, serves requests, and explains a busy port", async () => {
  const program = start("0");
  await vi.waitFor(() => expect(program.output).toContain("Listening on"), 60_000);
  expect(program.output).toMatch(
    /42000000000 a bitcoin.* SETTLED.*ALREADY_SETTLED.*NO_RATE_AVAILABLE.*NO_SUITABLE_OFFER.*OUTSIDE_TOLERANCE/s,
  );

  const [origin, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(program.output);
  const [, body] = /-d '(.*)'/.exec(program.output);
  const headers = { "content-type": "application/json" };
  const response = await fetch(`${origin}/quotes`, { method: "POST", headers, body });
  expect(await response.json()).toMatchObject({ counter: { value: "5185.184760" } });

  const second = start(port);
  expect(await second.closed).toEqual([1, null]);
  expect(second.output).toContain("Choose another port");
});
