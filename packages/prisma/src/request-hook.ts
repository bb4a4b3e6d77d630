// Prisma's internals: the last step of a request, and the first step of its response.
//
// A `query` extension is not enough. One that is added later could change a write after our check,
// and results reach it as `Decimal`s, which drop trailing zeros and hide that a join went through a
// float. So three private methods are wrapped, once for each `PrismaClient`. A request that does
// not come from an extended client passes through as it is. `test/internals.test.ts` pins them.
import { FixedError } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";

/** A call, after every `query` extension has had its turn. */
export interface Request {
  readonly action: string;
  readonly clientMethod: string;
  readonly model?: string | undefined;
  readonly args: unknown;
  readonly dataPath: readonly string[];
  readonly transaction?: unknown;
  readonly unpacker?: Unpacker | undefined;
}

/** Sees a response as the engine gave it, with decimals still text, and returns its stand-in. */
export type Decoder = (response: unknown) => unknown;

/** What an interceptor may do with one `PrismaClient`. */
export interface Connection {
  /** The driver adapter; `undefined` behind Accelerate. */
  readonly adapter: unknown;
  /** The same for every client that extends one `PrismaClient`. */
  readonly identity: object;
  send(request: Request, decode: Decoder): Promise<unknown>;
  /** A further client of the same schema, on another driver adapter. */
  twin(adapter: unknown): Connection;
}

export type Interceptor = (request: Request, connection: Connection) => Promise<unknown>;

type Unpacker = (result: unknown) => unknown;

interface Client {
  readonly constructor: new (options: { adapter: unknown }) => Client;
  readonly _originalClient: Client;
  readonly _engineConfig: { readonly adapter?: unknown };
  readonly _extensions: {
    getAllClientExtensions(): { [INTERCEPTOR]?: Interceptor } | undefined;
  };
  readonly _requestHandler: {
    unpack(data: Record<string, unknown>, path: unknown, unpacker?: Unpacker): unknown;
    handleRequestError(failure: { error: unknown }): never;
  };
  _executeRequest(request: Request): Promise<unknown>;
}

// Kept among the `client` extensions, which later extensions and transactions inherit.
const INTERCEPTOR = Symbol("pgfixed.interceptor");

const unhooked = new WeakMap<Client, Client["_executeRequest"]>();
const decoders = new WeakMap<Unpacker, Decoder>();

/** The `client` part of an extension of `client` whose requests all go to `interceptor`. */
export function intercepting(client: unknown, interceptor: Interceptor): object {
  hook((client as Client)._originalClient);
  return { [INTERCEPTOR]: interceptor };
}

function hook(client: Client): void {
  if (unhooked.has(client)) return;
  const handler = client?._requestHandler;
  const execute = client?._executeRequest;
  const { unpack, handleRequestError } = handler ?? {};
  if (!execute || !unpack || !handleRequestError || !client._extensions?.getAllClientExtensions) {
    fail("INVALID_ARGUMENT", "fixedExtension needs a Prisma 7 client, from 7.10 on.");
  }
  unhooked.set(client, execute);

  override(client, "_executeRequest", function (this: Client, request: Request) {
    const interceptor = this._extensions.getAllClientExtensions()?.[INTERCEPTOR];
    return interceptor ? interceptor(request, connection(this)) : execute.call(this, request);
  });
  override(handler, "unpack", (data, path, unpacker) => {
    const decode = unpacker && decoders.get(unpacker);
    const [action] = Object.keys(data ?? {});
    const decoded = decode && action ? { [action]: decode(data[action]) } : data;
    return unpack.call(handler, decoded, path, unpacker);
  });
  // Prisma would turn any error with a `code` into one of its own, and lose the column.
  override(handler, "handleRequestError", (failure) => {
    if (failure.error instanceof FixedError) throw failure.error;
    return handleRequestError.call(handler, failure);
  });
}

function override<T, K extends keyof T>(target: T, name: K, value: T[K]): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

function connection(client: Client): Connection {
  const original = client._originalClient;
  return {
    adapter: original._engineConfig.adapter,
    identity: original,
    send(request, decode) {
      // The unpacker is the only part of a request that `unpack` is given.
      const unpacker: Unpacker = (result) => (request.unpacker ? request.unpacker(result) : result);
      decoders.set(unpacker, decode);
      const execute = unhooked.get(original) as Client["_executeRequest"];
      return execute.call(client, { ...request, unpacker });
    },
    twin(adapter) {
      const twin = new original.constructor({ adapter })._originalClient;
      hook(twin);
      return connection(twin);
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
