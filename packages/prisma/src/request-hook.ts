// Prisma's internals: the first and last steps of a request, the first step of its response, and
// the end of a transaction.
//
// A `query` extension is not enough. One that is added later could change a write after our check,
// and results reach it as `Decimal`s, which drop trailing zeros and hide that a join went through a
// float. So a few private methods are wrapped, once for each `PrismaClient`, by whichever copy of
// this package comes first. A request that does not come from an extended client is sent as it is.
// `test/internals.test.ts` pins them.
import { FixedError } from "@pgfixed/core";
import { fail, sharedState } from "@pgfixed/core/internal";
import { Scope, unfollowedRefusals } from "./open-transactions.ts";

/** A call, after every `query` extension has had its turn. */
export interface Request {
  readonly action: string;
  readonly clientMethod: string;
  readonly model?: string | undefined;
  readonly args: unknown;
  /** The way that the fluent API has come: `["select", "entry", "select", "account"]`. */
  readonly dataPath: readonly string[];
  readonly transaction?: { readonly kind: "itx" | "batch"; readonly id: unknown } | undefined;
  readonly unpacker?: Unpacker | undefined;
  readonly [PROGRESS]?: { intercepted: boolean };
}

/** Sees a response as the engine gave it, with decimals still text, and returns its stand-in. */
export type Decoder = (response: unknown) => unknown;

/** What an interceptor may do with one `PrismaClient`. */
export interface Connection {
  /** The driver adapter; `undefined` behind Accelerate. */
  readonly adapter: unknown;
  /** The same for every client that extends one `PrismaClient`. */
  readonly identity: object;
  /** Prisma's version. */
  readonly version: string;
  /** Sends a request, as this client with its `omit` and its extensions, to its engine or a twin's. */
  send(request: Request, decode: Decoder, engine?: Twin): Promise<unknown>;
  /** A further engine for the same schema, on another driver adapter. */
  twin(adapter: unknown): Twin;
}

export type Twin = Client["_requestHandler"];

export interface Interceptor {
  send(request: Request, connection: Connection): Promise<unknown>;
  /** Sees the result of a call that a `query` extension has answered from elsewhere. */
  review(request: Request, result: unknown): unknown;
}

type Unpacker = (result: unknown) => unknown;

interface Client {
  readonly _originalClient: Client;
  readonly _clientVersion: string;
  readonly _engineConfig: { readonly adapter?: unknown };
  readonly _extensions: { getAllClientExtensions(): Record<PropertyKey, unknown> | undefined };
  readonly _engine: {
    readonly name: string;
    transaction(action: string, headers: unknown, info: { id: unknown }): Promise<{ id: unknown }>;
  };
  readonly _requestHandler: {
    unpack(data: Record<string, unknown>, path: unknown, unpacker?: Unpacker): unknown;
    handleRequestError(
      failure: Pick<Request, "transaction"> & { error: unknown; modelName?: string },
    ): never;
  };
  _request(request: Request): Promise<unknown>;
  _executeRequest(request: Request): Promise<unknown>;
}

/** The actions that write nothing. */
export const READ: RegExp = /^(find|count$|aggregate$|groupBy$)/;

// Kept among the `client` extensions, which later extensions and transactions inherit.
const INTERCEPTOR = Symbol.for("pgfixed.prisma.interceptor");
const PROGRESS: unique symbol = Symbol.for("pgfixed.prisma.progress");

const hooked = sharedState("prisma.hooked", () => new WeakSet<Client>());
const decoders = new WeakMap<Unpacker, Decoder>();

/** The `client` part of an extension of `client` whose requests all go to `interceptor`. */
export function intercepting(client: unknown, interceptor: Interceptor): object {
  hook((client as Client)._originalClient);
  return { [INTERCEPTOR]: interceptor };
}

/** What the `client` parts of a client's extensions have given it. */
export function clientExtensions(client: unknown): Record<PropertyKey, unknown> {
  return (client as Client)._extensions.getAllClientExtensions() ?? {};
}

/** The interceptor of an extended client, of this copy of the package or of another. */
export function interceptorOf(client: unknown): Interceptor | undefined {
  return clientExtensions(client)[INTERCEPTOR] as Interceptor | undefined;
}

function hook(client: Client): void {
  if (hooked.has(client)) return;
  checkInternals(client);
  hooked.add(client);
  const { _request: request, _executeRequest: execute } = client;
  const scopeOf = hookTransactions(client._engine);
  hookResponses(client._requestHandler, scopeOf);

  override(client, "_request", function (this: Client, given: Request) {
    const interceptor = given.model === undefined ? undefined : interceptorOf(this);
    if (!interceptor) return request.call(this, given);
    const progress = { intercepted: false };
    return request
      .call(this, { ...given, [PROGRESS]: progress })
      .then((result) => (progress.intercepted ? result : interceptor.review(given, result)));
  });
  override(client, "_executeRequest", function (this: Client, given: Request) {
    const interceptor = interceptorOf(this);
    if (given[PROGRESS]) given[PROGRESS].intercepted = true;
    const sent = interceptor
      ? interceptor.send(given, connection(this, execute))
      : execute.call(this, given);
    const scope = scopeOf(given);
    if (scope && !READ.test(given.action)) return scope.follow(sent);
    scope?.count();
    return sent;
  });
}

function checkInternals(client: Client | undefined): void {
  const methods = [
    client?._request,
    client?._executeRequest,
    client?._requestHandler?.unpack,
    client?._requestHandler?.handleRequestError,
    client?._extensions?.getAllClientExtensions,
    client?._engine?.transaction,
  ];
  if (!methods.every((method) => typeof method === "function")) {
    fail("INVALID_ARGUMENT", "fixedExtension needs a client of Prisma 6.18 to 7.");
  }
  // The Rust engines hold amounts as decimals of their own, and compile no SQL that we could read.
  if (/^(Library|Binary|DataProxy)Engine$/.test(client?._engine.name ?? "")) {
    fail(
      "INVALID_ARGUMENT",
      'On Prisma 6, fixedExtension needs engineType = "client" in the generator of the client.',
    );
  }
}

type ScopeOf = (request: Pick<Request, "transaction">) => Scope | undefined;

function hookTransactions(engine: Client["_engine"]): ScopeOf {
  const { transaction } = engine;
  // A nested transaction has its parent's id, and an `info` of its own.
  const innermost = new Map<unknown, Scope>();
  const scopes = new WeakMap<object, Scope>();

  override(engine, "transaction", async (action, headers, info) => {
    if (action === "start") {
      const started = await transaction.call(engine, action, headers, info);
      const scope = new Scope(innermost.get(started.id));
      innermost.set(started.id, scope);
      scopes.set(started, scope);
      return started;
    }
    const scope = scopes.get(info);
    try {
      // Prisma rolls back when a commit fails.
      if (action === "commit") await scope?.beforeCommit();
    } finally {
      if (scope?.parent && innermost.has(info.id)) innermost.set(info.id, scope.parent);
      else innermost.delete(info.id);
    }
    return transaction.call(engine, action, headers, info);
  });
  return ({ transaction: open }) => (open?.kind === "itx" ? innermost.get(open.id) : undefined);
}

function hookResponses(handler: Client["_requestHandler"], scopeOf?: ScopeOf): void {
  const { unpack, handleRequestError } = handler;
  override(handler, "unpack", (data, path, unpacker) => {
    const decode = unpacker && decoders.get(unpacker);
    const [action] = Object.keys(data ?? {});
    const decoded = decode && action ? { [action]: decode(data[action]) } : data;
    return unpack.call(handler, decoded, path, unpacker);
  });
  override(handler, "handleRequestError", (failure) => {
    const { error, modelName } = failure;
    if (!(error instanceof FixedError)) return handleRequestError.call(handler, failure);
    // A model's call may be several statements, of which the adapter has refused a later one.
    const scope = scopeOf?.(failure);
    if (scope && unfollowedRefusals.delete(error) && modelName) scope.doom(error);
    // Prisma would turn any error with a `code` into one of its own, and lose the column.
    throw error;
  });
}

function override<T, K extends keyof T>(target: T, name: K, value: T[K]): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

function connection(client: Client, execute: Client["_executeRequest"]): Connection {
  const original = client._originalClient;
  return {
    adapter: original._engineConfig.adapter,
    identity: original,
    version: original._clientVersion,
    send(request, decode, twin) {
      // The unpacker is the only part of a request that `unpack` is given.
      const unpacker: Unpacker = (result) => (request.unpacker ? request.unpacker(result) : result);
      decoders.set(unpacker, decode);
      const sender = twin ? Object.create(client, { _requestHandler: { value: twin } }) : client;
      return execute.call(sender, { ...request, unpacker });
    },
    twin(adapter) {
      // The constructor of a subclass, such as NestJS's `PrismaService`, would not take the adapter.
      let base = Object.getPrototypeOf(original);
      while (!Object.hasOwn(base, "_executeRequest")) base = Object.getPrototypeOf(base);
      const { _requestHandler: twin }: Client = new base.constructor({ adapter })._originalClient;
      hookResponses(twin);
      return twin;
    },
  };
}

/** Maps a `PrismaPromise` to one that is still lazy, and still fits a batch transaction. */
export function mapLazily(promise: unknown, map: (result: never) => unknown): unknown {
  const source = promise as Promise<never> & {
    requestTransaction(transaction: unknown): Promise<never>;
  };
  const started = (): Promise<unknown> => source.then(map);
  return {
    [Symbol.toStringTag]: "PrismaPromise",
    // biome-ignore lint/suspicious/noThenProperty: a PrismaPromise is a thenable
    then: (...handlers: Parameters<Promise<unknown>["then"]>) => started().then(...handlers),
    catch: (handler: () => unknown) => started().catch(handler),
    finally: (handler: () => void) => started().finally(handler),
    requestTransaction: (transaction: unknown) => source.requestTransaction(transaction).then(map),
  };
}
