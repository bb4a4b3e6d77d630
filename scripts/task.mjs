// The npm scripts: `node scripts/task.mjs NAME [ARGUMENT…]`.
import path from "node:path";
import { matrix } from "./matrix.mjs";
import { install, pnpm, root, run, vitest } from "./workspace.mjs";

function build() {
  run("tsc", ["-b"]);
  run("node", ["scripts/generate-prisma.mjs"]);
}

/** Runs a program from the folder where the user called npm, so that relative paths hold. */
function program(file, args) {
  run("node", [path.join(root, file), ...args], { cwd: process.env.INIT_CWD ?? process.cwd() });
}

const tasks = {
  build,
  format: (paths) => run("biome", ["check", "--write", ...paths]),
  unit: vitest,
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
  pack() {
    run("tsc", ["-b"]);
    pnpm(["--filter", "./packages/*", "pack", "--pack-destination", path.join(root, "packed")]);
  },
  start(args) {
    build();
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
