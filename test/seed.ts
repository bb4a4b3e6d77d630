import * as fc from "fast-check";

// Every property test is repeatable. Set PGFIXED_SEED to look further.
fc.configureGlobal({ seed: Number(process.env.PGFIXED_SEED ?? 1005) });
