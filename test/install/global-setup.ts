import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Gives a run the folder, outside the workspace, in which its tests share their installs. */
export default function setup(project) {
  const kept = process.env.PGFIXED_INSTALLS;
  const folder = kept ?? fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-installs-"));
  fs.mkdirSync(folder, { recursive: true });
  project.provide("installs", { folder: fs.realpathSync(folder), run: `${process.pid}` });
  return () => kept ?? fs.rmSync(folder, { recursive: true });
}
