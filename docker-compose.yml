# Postgres, and PgBouncer in transaction mode, both on loopback only. Untested: see docs/testing.md.
#
#   docker compose up --wait
#   DATABASE_URL=postgres://postgres:pgfixed@127.0.0.1:5432/postgres npm start
#   DATABASE_URL=postgres://postgres:pgfixed@127.0.0.1:6432/postgres npm start   # through PgBouncer
services:
  postgres:
    image: postgres:18
    command: ["postgres", "-c", "max_connections=200"]
    environment:
      POSTGRES_PASSWORD: pgfixed
    ports:
      - "127.0.0.1:5432:5432"
    healthcheck:
      # Over TCP, since the server that runs the init scripts answers on its socket too.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "postgres"]
      interval: 1s
      retries: 60

  pgbouncer:
    image: edoburu/pgbouncer:latest
    environment:
      # With no DB_NAME it serves every database, and so the launcher's scratch one.
      DB_HOST: postgres
      DB_USER: postgres
      DB_PASSWORD: pgfixed
      AUTH_TYPE: scram-sha-256
      POOL_MODE: transaction
    ports:
      - "127.0.0.1:6432:5432"
    depends_on:
      postgres:
        condition: service_healthy
