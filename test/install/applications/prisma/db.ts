import { withFixed } from "@pgfixed/prisma";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./generated/client/client.js";
import { fixedExtension } from "./generated/fixed/index.js";

export const adapter = () =>
  new PrismaPg({ connectionString: process.env.DATABASE_URL }, { schema: process.env.SCHEMA });

export const db = new PrismaClient({ adapter: withFixed(adapter()) }).$extends(fixedExtension);
