import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createWriteStream, rmSync } from "node:fs";
import { realpath, rename, stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";

/**
 * Runs `work` with a function that writes text to a stream or a file. A file is written beside its
 * place and moved there only if `work` succeeds, so a failure leaves what was there before.
 */
export async function writingTo<T>(
  destination: string | NodeJS.WritableStream,
  work: (write: (chunks: AsyncIterable<string>) => Promise<void>) => Promise<T>,
): Promise<T> {
  if (typeof destination !== "string") {
    return work((chunks) => pipeline(chunks, destination, { end: false }));
  }
  const existing = await stat(destination).catch(() => undefined);
  // A pipe or a device has to stay what it is.
  if (existing && !existing.isFile()) {
    return work((chunks) => pipeline(chunks, createWriteStream(destination)));
  }
  const target = existing ? await realpath(destination) : destination;
  const draft = `${target}.${randomBytes(4).toString("hex")}.part`;
  const discard = (): void => rmSync(draft, { force: true });
  process.on("exit", discard);
  try {
    const result = await work(async (chunks) => {
      const file = createWriteStream(draft, { flags: "wx", mode: existing?.mode, flush: true });
      // The file has to exist before a failure can remove it.
      await once(file, "open").catch((error) => refusePath(destination, error));
      await pipeline(chunks, file);
    });
    await rename(draft, target);
    return result;
  } finally {
    process.off("exit", discard);
    discard();
  }
}

// Node's message would name the draft, which the user has never heard of. The code stays.
function refusePath(destination: string, error: NodeJS.ErrnoException): never {
  const folder = JSON.stringify(path.dirname(destination));
  const causes: Record<string, string> = {
    ENOENT: `the folder ${folder} does not exist`,
    ENOTDIR: `${folder} is not a folder`,
    EACCES: `there is no permission to write in ${folder}`,
  };
  const cause = causes[error.code ?? ""];
  if (cause) error.message = `Cannot write ${JSON.stringify(destination)}: ${cause}.`;
  throw error;
}
