import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const source = path.resolve(import.meta.dirname, "../packages");

function circleFrom(file, trail, cleared) {
  if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
  if (cleared.has(file)) return undefined;
  for (const [, target] of readFileSync(path.join(source, file), "utf8").matchAll(
    /"(\.[^"]+\.ts)"/g,
  )) {
    const circle = circleFrom(path.join(path.dirname(file), target), [...trail, file], cleared);
    if (circle) return circle;
  }
  cleared.add(file);
  return undefined;
}

test.each(["guard/src", "schema/src/check", "schema/src/migrate"])(
  "no import in %s leads back to its file, not even of a type",
  (folder) => {
    const files = readdirSync(path.join(source, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => path.join(folder, name));
    const cleared = new Set();
    expect(files.length).toBeGreaterThan(5);
    expect(files.map((file) => circleFrom(file, [], cleared)).find(Boolean)).toBeUndefined();
  },
);
