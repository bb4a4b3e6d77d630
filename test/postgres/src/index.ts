export { startEmbedded } from "./embedded.ts";
export { launchPostgres } from "./launch.ts";
export { createScratch, type Scratch } from "./scratch.ts";
export { freePort, type Server } from "./server.ts";
