// Applications outside the workspace, on the packed build, for the `*.slow.test.ts` files:
//
//   const db = await testDatabase();
//   const app = await application("knex", { db, dependencies: ["knex@3.1.0"] });
//   expect(await app.run("node", "main.ts")).toBe("…");
//
// A run packs once and installs once. Each application is a folder inside that install, so it finds
// every `@pgfixed/*` package and the LIBRARIES below by looking upwards.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { inject } from "vitest";
import { root } from "../../scripts/workspace.mjs";

/** A timeout for a test that installs or builds. */
export const SLOW = 900_000;

/** The oldest and the newest TypeScript: `app.run("node", TSC[0], "-p", ".")`. */
export const TSC = ["test/api", "."].map((folder) =>
  path.join(root, folder, "node_modules/typescript/bin/tsc"),
);

const installs = inject("installs");

/** `name@version`, for the version of a library that the workspace's own tests use. */
export function pinned(alias) {
  const manifest = path.join(root, "test/node_modules", alias, "package.json");
  const { name, version } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  return `${name}@${version}`;
}

// Kysely 0.29 does not run on the oldest Node.
export const LIBRARIES = [
  ...["pg", "@types/pg", "@types/node", "postgres", "kysely-0.28", "drizzle-orm", "zod"],
  ...["prisma", "@prisma/client", "@prisma/adapter-pg"],
].map(pinned);

/** A user's environment: nothing of the workspace or of the test runner but its Node. */
function environment(node, db) {
  const inherited = ([name]) => !/^(npm_(?!config)|NODE_PATH|NODE_ENV|VITEST|INIT_CWD)/.test(name);
  const outside = process.env.PATH.split(path.delimiter).filter((each) => !each.startsWith(root));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(inherited)),
    PATH: [path.dirname(node), ...outside].join(path.delimiter),
    ...(db && { DATABASE_URL: db.url, SCHEMA: db.schema }),
    // No tool reports on its use, and `prisma generate` downloads no engine.
    CHECKPOINT_DISABLE: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
    npm_config_prefer_offline: "true",
  };
}

/** A folder in which commands run as a user's would. `run` gives the output, or throws with it. */
export function project(folder, { db, node = process.execPath } = {}) {
  const env = environment(node, db);
  fs.mkdirSync(folder, { recursive: true });
  return {
    folder,
    env,
    read: (file) => fs.readFileSync(path.join(folder, file), "utf8"),
    /** Writes text, or any other value as JSON. */
    write(file, content) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      const text = typeof content === "string" ? content : JSON.stringify(content);
      fs.writeFileSync(path.join(folder, file), text);
    },
    async run(command, ...args) {
      try {
        const options = { cwd: folder, env, maxBuffer: 2 ** 26 };
        return (await promisify(execFile)(command, args, options)).stdout.trim();
      } catch (error) {
        throw new Error(`${error.message}\n${error.stdout}`);
      }
    },
  };
}

/** Does `work` unless it was last done for this `key`. Other test files wait for it meanwhile. */
async function once(name, key, work) {
  const lock = path.join(installs.folder, `${name}.${installs.run}.lock`);
  const stamp = path.join(installs.folder, `${name}.done`);
  while (!fs.mkdirSync(lock, { recursive: true })) await setTimeout(200);
  try {
    if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === key) return;
    await work();
    fs.writeFileSync(stamp, key);
  } finally {
    fs.rmdirSync(lock);
  }
}

/** The tarballs of the packages with these names, such as `"core"`, or of all. */
export async function tarballs(names) {
  const folder = path.join(installs.folder, "packed");
  await once("packed", installs.run, async () => {
    fs.rmSync(folder, { recursive: true, force: true });
    await project(root).run("node", "scripts/pack.mjs", folder);
  });
  return fs
    .readdirSync(folder)
    .filter((file) => !names || names.includes(/^pgfixed-(.*)-\d/.exec(file)[1]))
    .map((file) => path.join(folder, file));
}

/** The path of the oldest supported Node. */
export function oldestNode() {
  return project(installs.folder).run("npx", "--yes", "node@20.19.6", "-p", "process.execPath");
}

/** A new repository, alone in its parent folder, with the files of the checkout as they are now. */
export async function snapshot() {
  const folder = path.join(fs.mkdtempSync(path.join(installs.folder, "clone-")), "pgfixed");
  const ignored = new Set([".git", "node_modules", "dist", "generated"]);
  const filter = (file) => file === root || !ignored.has(path.basename(file));
  fs.cpSync(root, folder, { recursive: true, filter });
  const git = (...args) =>
    project(folder).run("git", "-c", "user.name=t", "-c", "user.email=t@t", ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
  return folder;
}

async function install(app, name, files, args) {
  const hash = createHash("sha256").update(args.join());
  for (const file of files) hash.update(fs.readFileSync(file));
  await once(name, hash.digest("hex"), () => app.run("npm", "install", ...files, ...args));
}

async function sharedInstall() {
  const shared = project(path.join(installs.folder, "shared"));
  if (!fs.existsSync(path.join(shared.folder, "package.json"))) shared.write("package.json", {});
  await install(shared, "shared", await tarballs(), LIBRARIES);
  return shared.folder;
}

/**
 * Makes an application, with the files of `test/install/applications/<name>` if there are any.
 *
 * - `db`: a test database, which becomes `DATABASE_URL` and `SCHEMA`.
 * - `dependencies`: further packages, each with its exact version.
 * - `from`: another folder of files to start with.
 * - `type`: that of its package.json, `"module"` unless given.
 * - `node`: another Node than that of the tests.
 * - `alone`: the names of some packages, such as `["core", "sql"]`. It then shares no install, and
 *   has only these and its `dependencies`: for another version of a peer.
 */
export async function application(name, options = {}) {
  const { dependencies = [], type = "module", alone } = options;
  const { from = path.join(import.meta.dirname, "applications", name) } = options;
  const parent = alone ? path.join(installs.folder, "alone") : await sharedInstall();
  const app = project(path.join(parent, name), options);
  for (const file of fs.readdirSync(app.folder)) {
    if (file !== "node_modules") fs.rmSync(path.join(app.folder, file), { recursive: true });
  }
  const filter = (file) => path.basename(file) !== "node_modules";
  if (fs.existsSync(from)) fs.cpSync(from, app.folder, { recursive: true, filter });
  app.write("package.json", { private: true, type });
  if (alone) await install(app, `alone-${name}`, await tarballs(alone), dependencies);
  else if (dependencies.length > 0) {
    // The peers are in the shared install already.
    await install(app, `shared-${name}`, [], ["--legacy-peer-deps", ...dependencies]);
  }
  app.env.PATH += path.delimiter + path.join(app.folder, "node_modules/.bin");
  app.env.PATH += path.delimiter + path.join(parent, "node_modules/.bin");
  return app;
}
