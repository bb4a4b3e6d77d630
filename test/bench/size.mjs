// The size of core when only `fixed` is imported.
import { bundleCore, SIZE_LIMIT } from "./harness/bundle.mjs";
import { verdict } from "./harness/report.mjs";

const { code, gzipped } = await bundleCore();
console.log(`${code.length} bytes minified, ${gzipped} gzipped`);
console.log(`at most ${SIZE_LIMIT}: ${verdict(gzipped <= SIZE_LIMIT)}`);
