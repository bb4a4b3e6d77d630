// The npm scripts: `node scripts/task.mjs NAME [ARGUMENT…]`.
import path from "node:path";
import { matrix } from "./matrix.mjs";
import { quick } from "./quick.mjs";
import { install, root, run, vitest } from "./workspace.mjs";

/** Compiles the packages, and generates the clients of these Prisma schemas, or of all. */
function build(...schemas) {
  run("tsc", ["-b"]);
  run("node", ["scripts/generate-prisma.mjs", ...schemas]);
}

/** Runs a program from the folder where the user called npm, so that relative paths hold. */
function program(file, args) {
  run("node", [path.join(root, file), ...args], { cwd: process.env.INIT_CWD ?? process.cwd() });
}

const tasks = {
  build: () => build(),
  format: (paths) => run("biome", ["check", "--write", ...paths]),
  unit: vitest,
  quick: ([base = "main"]) => quick(base, build),
  api() {
    run("tsc", ["-b"]);
    run("node", ["test/api/node_modules/typedoc/bin/typedoc", "--options", "test/api/typedoc.mjs"]);
  },
  test(args) {
    run("biome", ["ci", "--error-on-warnings"]);
    build();
    run("tsc", ["-p", "test/tsconfig.programs.json"]);
    vitest(args);
  },
  matrix() {
    build();
    matrix();
  },
  pack: () => run("node", ["scripts/pack.mjs", "packed"]),
  "add-to": (args) => program("scripts/add-to.mjs", args),
  start(args) {
    build("examples/ledger/prisma/schema.prisma");
    program("examples/ledger/src/main.ts", args);
  },
  quotes(args) {
    run("tsc", ["-b"]);
    program("examples/fx-quotes/src/main.ts", args);
  },
  bench(args) {
    build();
    program("test/bench/main.ts", args);
  },
};

// Ctrl-C reaches the running tool as well. Waiting for it lets it clean up first.
process.on("SIGINT", () => {});

const [name, ...args] = process.argv.slice(2);
install();
tasks[name](args);
