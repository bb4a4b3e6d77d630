import fs from "node:fs";
import path from "node:path";
import type { Driver } from "./driver.ts";

const folder = path.join(import.meta.dirname, "drivers");
const modules = await Promise.all(
  fs.readdirSync(folder).map((file) => import(path.join(folder, file))),
);

/** Every export of every file in `drivers/`: adding a file there is all that an adapter needs. */
export const drivers: Driver[] = modules.flatMap((module) => Object.values<Driver>(module));
