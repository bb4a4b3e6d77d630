import { configuredVersion } from "./embedded.ts";
import type { Server } from "./server.ts";

/** Starts Postgres through testcontainers, whose reaper removes it if this process dies. */
export async function startContainer(): Promise<Server> {
  const { PostgreSqlContainer } = await import("@testcontainers/postgresql");
  const image = `postgres:${configuredVersion()}`;
  try {
    const container = await new PostgreSqlContainer(image)
      .withPassword(crypto.randomUUID())
      .withCommand(["postgres", "-c", "fsync=off", "-c", "max_connections=200"])
      .start();
    return { url: container.getConnectionUri(), stop: async () => void (await container.stop()) };
  } catch (cause) {
    throw new Error(
      `PGFIXED_POSTGRES=docker is set, but ${image} did not start: ${(cause as Error).message}\n` +
        "Start a Docker engine, or unset PGFIXED_POSTGRES to use the embedded server.",
      { cause },
    );
  }
}
