// Drizzle 0.45 checks a client out of pg's pool and sends BEGIN before its `try`. If BEGIN fails, as
// it does on a connection that was just killed, the client is never given back.

interface Pool {
  readonly totalCount: number;
  connect(): Promise<{ release(error: unknown): void }>;
}

/** `session` for one transaction, and a way to give back the client that it checked out. */
export function watchingCheckout<Session extends object>(
  session: Session,
): [Session, (error: unknown) => void] {
  const { client: pool } = session as { client?: Partial<Pool> };
  if (typeof pool?.totalCount !== "number") return [session, () => {}];
  let release: ((error: unknown) => void) | undefined;
  const connect: Pool["connect"] = async () => {
    const client = await (pool as Pool).connect();
    release = client.release;
    return client;
  };
  const client = Object.create(pool, { connect: { value: connect } });
  return [
    Object.create(session, { client: { value: client } }),
    (error) => {
      try {
        release?.(error);
      } catch {
        // Drizzle 1 has given it back, and the pool refuses a second release.
      }
    },
  ];
}
