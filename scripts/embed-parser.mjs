// libpg-query reads its WebAssembly from a file beside its code, which a bundler leaves behind. So
// the shipped guard has a copy of that library, with the binary inside a module.
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { root } from "./workspace.mjs";

const library = path.join(root, "node_modules/libpg-query");
const read = (file) => fs.readFileSync(path.join(library, file));

/** Stands in for Emscripten's factory, which takes the binary from `instantiateWasm`. */
const factory = (gzipped) => `const create = require("./emscripten.cjs");

async function compile() {
  const bytes = Uint8Array.from(atob(BINARY), (character) => character.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  return WebAssembly.compile(await new Blob(chunks).arrayBuffer());
}

let compiled;

module.exports = async () => {
  const binary = await (compiled ??= compile());
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports, receive) =>
      WebAssembly.instantiate(binary, imports).then(receive, reject);
    create({ instantiateWasm }).then(resolve, reject);
  });
};

const BINARY = "${gzipped.toString("base64")}";
`;

function replaced(text, before, after) {
  if (!text.includes(before)) throw new Error(`Cannot embed libpg-query: found no ${before}.`);
  return text.replace(before, after);
}

/** Changes the compiled guard in each of `folders`, so that it loads the copy. */
export function embedParser(folders) {
  const wrapper = `${read("wasm/index.cjs")}`;
  // pgfixed uses only the types of what the library passes on from `@pgsql/types`.
  const untyped = replaced(wrapper, '__exportStar(require("@pgsql/types"), exports);', "");
  const files = {
    "index.cjs": replaced(untyped, '"./libpg-query.js"', '"./factory.cjs"'),
    "factory.cjs": factory(zlib.gzipSync(read("wasm/libpg-query.wasm"))),
    "emscripten.cjs": read("wasm/libpg-query.js"),
    LICENSE: read("LICENSE"),
  };
  for (const folder of folders) {
    const copy = path.join(folder, "syntax/libpg-query");
    fs.mkdirSync(copy);
    for (const [name, content] of Object.entries(files)) {
      fs.writeFileSync(path.join(copy, name), content);
    }
    const loader = path.join(folder, "syntax/load-postgres-parser.js");
    const code = fs.readFileSync(loader, "utf8");
    fs.writeFileSync(loader, replaced(code, '("libpg-query")', '("./libpg-query/index.cjs")'));
  }
}
