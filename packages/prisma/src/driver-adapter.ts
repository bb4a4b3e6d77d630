// The part of Prisma's interface for driver adapters that pgfixed uses, in every supported version.

/** A statement, as a driver adapter is given it. */
export interface Query {
  readonly sql: string;
  readonly args: readonly unknown[];
  readonly argTypes: readonly {
    readonly scalarType: string;
    readonly arity: string;
  }[];
}

export interface Queryable {
  queryRaw(query: Query): Promise<unknown>;
  executeRaw(query: Query): Promise<unknown>;
}

export interface Transaction extends Queryable {
  /** With `usePhantomQuery` the adapter ends the transaction. Without it Prisma sends the SQL. */
  readonly options: { readonly usePhantomQuery: boolean };
  commit(): Promise<void>;
  rollback(): Promise<void>;
  createSavepoint?(name: string): Promise<void>;
  rollbackToSavepoint?(name: string): Promise<void>;
  releaseSavepoint?(name: string): Promise<void>;
}

export interface Adapter extends Queryable {
  startTransaction(isolationLevel?: string): Promise<Transaction>;
  getConnectionInfo?(): object;
  /** Private to `@prisma/adapter-pg`. `test/with-fixed.test.ts` pins it. */
  readonly pgOptions?: { readonly statementNameGenerator?: unknown };
}

/** What a program gives `PrismaClient` as its `adapter`. */
export interface AdapterFactory {
  connect(): Promise<Adapter>;
}
