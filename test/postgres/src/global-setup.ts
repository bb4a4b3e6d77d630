import type { TestProject } from "vitest/node";
import { chooseServer } from "./launch.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** Starts the one server that a test run shares. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const server = await chooseServer();
  project.provide("postgresUrl", server.url);
  return () => server.stop();
}
