import { constants } from "node:os";
import { startContainer } from "./docker.ts";
import { startEmbedded } from "./embedded.ts";
import { createScratch, type Scratch } from "./scratch.ts";
import type { Server } from "./server.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The server at `DATABASE_URL`, a container if `PGFIXED_POSTGRES=docker`, or an embedded one. */
export async function chooseServer(): Promise<Server> {
  const { DATABASE_URL: url, PGFIXED_POSTGRES: route } = process.env;
  if (url) {
    if (!URL.canParse(url)) throw new Error("DATABASE_URL is not a postgres://… URL.");
    return { url, stop: async () => {} };
  }
  if (route === "docker") return startContainer();
  if (!route || route === "embedded") return startEmbedded();
  throw new Error(`PGFIXED_POSTGRES is "docker" or "embedded", not "${route}".`);
}

/** An empty database for one program, gone after `stop` or Ctrl-C. */
export async function launchPostgres(): Promise<Scratch> {
  const server = await chooseServer();
  const scratch = await createScratch(server.url).catch(async (cause: NodeJS.ErrnoException) => {
    await server.stop();
    const { host } = new URL(server.url);
    const reason = cause.message || cause.code;
    throw new Error(`Cannot make a scratch database on ${host}: ${reason}`, { cause });
  });

  let stopped: Promise<void> | undefined;
  const stopBy = (drop: () => Promise<void>) => (): Promise<void> => {
    stopped ??= drop().finally(async () => {
      await server.stop();
      for (const signal of SIGNALS) process.off(signal, interrupt);
    });
    return stopped;
  };
  const stopNow = stopBy(scratch.stopNow);
  const interrupt = (signal: NodeJS.Signals): void => {
    // Dropping the database breaks the program's open connections, which is no longer news.
    process.on("uncaughtException", () => {});
    stopNow().finally(() => process.exit(128 + constants.signals[signal]));
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return { ...scratch, stop: stopBy(scratch.stop), stopNow };
}
