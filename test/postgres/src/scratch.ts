import { randomBytes } from "node:crypto";
import { runOnce, type Server } from "./server.ts";

const INSUFFICIENT_PRIVILEGE = "42501";
const OBJECT_IN_USE = "55006";

/** An empty place of its own on a server. `stop` drops it. */
export interface Scratch extends Server {
  /** Where unqualified names go. Prisma has to be told; other clients get it from the URL. */
  readonly schema: string;
  /** Drops it without waiting for its connections to close. */
  stopNow(): Promise<void>;
}

/** Makes a scratch database, or a scratch schema where the role may not create databases. */
export async function createScratch(serverUrl: string): Promise<Scratch> {
  const name = `pgfixed_scratch_${randomBytes(6).toString("hex")}`;
  const url = new URL(serverUrl);
  try {
    await runOnce(serverUrl, `create database ${name} template template0`);
    url.pathname = `/${name}`;
    const stopNow = () => runOnce(serverUrl, `drop database ${name} with (force)`);
    // pg's `pool.end()` resolves while its connections are still closing, and one that is cut off
    // raises an error on the pool. A plain drop gives them five seconds to go.
    const stop = () =>
      runOnce(serverUrl, `drop database ${name}`).catch((error: { code?: string }) => {
        if (error.code !== OBJECT_IN_USE) throw error;
        return stopNow();
      });
    return { url: url.href, schema: "public", stop, stopNow };
  } catch (error) {
    if ((error as { code?: string }).code !== INSUFFICIENT_PRIVILEGE) throw error;
  }
  await runOnce(serverUrl, `create schema ${name}`);
  const options = url.searchParams.get("options") ?? "";
  url.searchParams.set("options", `${options} -c search_path=${name}`.trim());
  const stop = () => runOnce(serverUrl, `drop schema ${name} cascade`);
  return { url: url.href, schema: name, stop, stopNow: stop };
}
