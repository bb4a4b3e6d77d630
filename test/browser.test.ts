import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";
import { expect, test } from "vitest";
import { bundleCore, SIZE_LIMIT } from "./bench/harness/bundle.mjs";

const { code, gzipped } = await bundleCore();
const PROGRAM = `${code};
  var answer = pgfixed.fixed("12345678901234567.89").mul("1.005", 2, "halfEven").format("de");`;
const ANSWER = "12.407.407.295.740.740,73";

test("importing only fixed costs at most 6 kB", () => {
  expect(gzipped).toBeLessThanOrEqual(SIZE_LIMIT);
});

test("core runs with none of Node's globals", () => {
  expect(vm.runInNewContext(`${PROGRAM} answer`)).toBe(ANSWER);
});

const chromium = process.env.PGFIXED_CHROMIUM ?? "chromium";

test.skipIf(spawnSync(chromium, ["--version"]).status !== 0)("core runs in Chromium", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-browser-"));
  const page = path.join(folder, "index.html");
  fs.writeFileSync(path.join(folder, "main.js"), `${PROGRAM} document.body.textContent = answer;`);
  fs.writeFileSync(page, '<body><script src="main.js"></script></body>');
  const flags = [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
    ...["--disable-background-networking", "--disable-component-update"],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    `--user-data-dir=${path.join(folder, "profile")}`,
  ];
  const { stdout } = spawnSync(chromium, [...flags, "--dump-dom", page], { timeout: 100_000 });
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  expect(`${stdout}`).toContain(`<body>${ANSWER}`);
});
