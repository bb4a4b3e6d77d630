import { Injectable, Module, type OnModuleDestroy } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { withFixed } from "@pgfixed/prisma";
import { adapter } from "./db.js";
import { PrismaClient } from "./generated/client/client.js";
import { fixedExtension } from "./generated/fixed/index.js";

@Injectable()
export class PrismaService extends PrismaClient implements OnModuleDestroy {
  readonly db = this.$extends(fixedExtension);

  constructor() {
    super({ adapter: withFixed(adapter()) });
  }

  onModuleDestroy() {
    return this.$disconnect();
  }
}

@Injectable()
export class Accounts {
  constructor(private readonly prisma: PrismaService) {}

  first() {
    return this.prisma.db.account.findFirstOrThrow();
  }

  largest() {
    return this.prisma.db.account.max({ field: "balance" });
  }
}

@Module({ providers: [PrismaService, Accounts] })
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule, { logger: false });
const accounts = app.get(Accounts);
console.log(`${(await accounts.first()).balance} ${await accounts.largest()}`);
await app.close();
